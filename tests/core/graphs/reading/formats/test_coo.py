import pytest

from maxcut_core import InputError
from tests.support.models import assert_model, rows
from tests.support.reading import read


@pytest.mark.parametrize(("vartype", "kind"), [("SPIN", "ising"), ("BINARY", "qubo")])
def test_an_offset_in_a_comment_counts(vartype, kind):
    assert_model(read(f"# vartype={vartype}\n# offset=7\n" + rows()), kind, offset=7)
    assert_model(read(f"# vartype={vartype} offset=7\n" + rows()), kind, offset=7)


@pytest.mark.parametrize("between", ["\n# ", " "])
def test_both_vartypes_are_refused(between):
    with pytest.raises(InputError, match="both vartypes"):
        read(f"# vartype=SPIN{between}vartype=BINARY\n" + rows())
