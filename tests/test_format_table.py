from docs.format_table import PAGE, with_table
from maxcut_core.graphs.reading.registry import FILE_FORMATS


def test_the_docs_list_the_formats_of_the_table():
    page = PAGE.read_text(encoding="utf-8")
    assert page == with_table(page), "Run `make docs`."
    assert all(f"| `{format.name}` |" in page for format in FILE_FORMATS)
