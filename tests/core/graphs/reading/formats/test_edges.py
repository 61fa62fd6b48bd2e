import pandas as pd
import pytest

from tests.support.reading import content, read
from tests.support.tables import (
    FROM_ONE,
    FROM_ZERO,
    PRISM,
    RIVERS,
    asked,
    edge_lines,
    prism,
    quietly,
    warning,
)


def frame(labels):
    return pd.DataFrame([(labels[u], labels[v], w) for u, v, w in PRISM])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (frame(FROM_ONE).to_csv(), prism()),
        (frame(FROM_ONE).to_string(), prism()),
        (frame(FROM_ONE)[[0, 1]].to_csv(), prism(weighted=False)),
        (frame(FROM_ZERO)[[0, 1]].to_string(), prism(FROM_ZERO, weighted=False)),
        (frame(RIVERS).to_csv(index=False), prism(RIVERS)),
        (frame(RIVERS)[[0, 1]].to_csv(index=False, sep="\t"), prism(RIVERS, weighted=False)),
        (frame(FROM_ZERO).astype({2: float}).to_csv(index=False), prism(FROM_ZERO)),
    ],
    ids=range(7),
)
def test_pandas_numbers_are_a_header_where_they_can_be_no_edge(text, expected):
    assert quietly(text) == expected


@pytest.mark.parametrize("labels", [FROM_ONE, FROM_ZERO])
@pytest.mark.parametrize("width", [2, 3])
@pytest.mark.parametrize("separator", ",;\t")
def test_pandas_numbers_are_asked_about_where_they_make_an_odd_edge(labels, width, separator):
    text = frame(labels).iloc[:, :width].to_csv(index=False, sep=separator)
    question, ways = asked(text)
    assert "pandas" in question
    assert ways == [{"header": True}, {"header": False}]
    assert quietly(text, header=True) == prism(labels, weighted=width == 3)


@pytest.mark.parametrize(
    "text", ["0,1,2\n0,2,5\n1,2,3\n2,3,1", "0,1\n1,2\n2,3", "0 1\n1 2\n2 3\n3 1"]
)
def test_a_first_edge_that_fits_in_is_an_edge(text):
    assert frozenset("01") in quietly(text)[1]


def test_offered_columns_are_the_right_ones_under_pandas_numbers():
    text = "0,1,2,3\n" + edge_lines("{u},{v},{w},0.5", RIVERS)
    assert content(read(text, **asked(text)[1][0])) == prism(RIVERS)


@pytest.mark.parametrize("header", ["", "u v k\n"])
@pytest.mark.parametrize("parallel", ["", "2 1 1\n1 2 2\n"])
def test_keys_are_never_taken_for_weights_unasked(header, parallel):
    text = header + edge_lines("{u} {v} 0") + parallel
    assert read(text, **asked(text)[1][0]).total_weight == 9 + parallel.count("\n")


def test_a_column_of_keys_is_no_weight():
    assert quietly("u,v,key\n" + edge_lines("{u},{v},0")) == prism(weighted=False)
    assert quietly("u,v,key,weight\n" + edge_lines("{u},{v},0,{w}")) == prism()


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("id", "{w}7"),
        ("no", "{i}"),
        ("time", "17000000{w}0"),
        ("when", "2021-03-0{w}"),
        ("label", "{w}"),
        ("colour", "red"),
    ],
)
def test_a_column_that_cannot_matter_passes_quietly(name, cell):
    assert quietly(f"from,to,weight,{name}\n" + edge_lines("{u},{v},{w}," + cell)) == prism()


@pytest.mark.parametrize("blank", ["", "NA"])
@pytest.mark.parametrize("rows_before", [0, 400, 40_000])
def test_a_column_of_numbers_is_named_wherever_they_start(blank, rows_before):
    cells = [blank] * rows_before + ["2.5"] * 3
    rows = "".join(f"{i % 200},{200 + i // 200},1,{cell}\n" for i, cell in enumerate(cells))
    said = warning("from,to,weight,toll\n" + rows)
    assert "“toll”" in said
    assert said.suggestions[0].options == {"weight": "toll"}


def test_weights_that_start_late_are_not_lost_in_silence():
    rows = "".join(f"{i},{i + 1},{'' if i < 400 else 5}\n" for i in range(410))
    assert "“weight”" in warning("from,to,weight\n" + rows)


def test_unit_weights_beside_a_column_of_numbers_are_said():
    text = "from,to,label\n" + edge_lines("{u},{v},{w}")
    assert warning(text).startswith("All weights are 1: the column “label”")
    assert quietly(text, weight="label") == prism()


@pytest.mark.parametrize("line", ["# offset: 12", "offset,12", "scale = 12"])
def test_an_offset_or_a_scale_above_or_below_is_named(line):
    for text in (f"{line}\n" + edge_lines("{u},{v},{w}"), edge_lines("{u},{v},{w}") + line):
        assert content(read(text)) == prism()
        assert "(12)" in warning(text)
