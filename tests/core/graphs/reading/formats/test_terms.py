import pytest

from maxcut_core import InputError
from tests.support.models import COUPLINGS, FIELDS, assert_model, rows
from tests.support.reading import read

PAIRS = rows(COUPLINGS, 1)
SHORT = "".join(f"{i + 1} {field}\n" for i, field in FIELDS.items())


@pytest.mark.parametrize(
    "text",
    [
        PAIRS + SHORT,
        SHORT + PAIRS,
        "4\n" + PAIRS + SHORT,
        "4\n" + SHORT + PAIRS,
        "# couplings\n" + PAIRS + "\n# fields\n" + SHORT,
        "i,j,value\n" + PAIRS.replace(" ", ",") + SHORT.replace(" ", ",,"),
        (PAIRS + SHORT).replace(" ", ";").replace(".", ","),
        "a 2\nb -1\nc 0.5\nd -3\na b -3\na d 1.5\nb c 4\nc d -2".replace("c ", "cc "),
    ],
)
@pytest.mark.parametrize("kind", ["qubo", "ising"])
def test_a_row_of_two_is_a_field(text, kind):
    assert_model(read(text, problem=kind), kind)


@pytest.mark.parametrize("text", ["offset = 5\n" + rows(), rows() + "constant 5\n"])
def test_a_line_with_the_constant_is_no_term(text):
    assert_model(read(text, problem="qubo"), "qubo", offset=5)


def test_a_header_above_a_field_still_places_the_coefficient():
    model = read("bias,i,j\n7,1\n3,1,2\n5,2,3", problem="qubo").problem.model
    assert (model.names, model.coefficients.tolist()) == (("1", "2", "3"), [7, 3, 5])


def test_short_rows_that_could_be_pairs_are_named():
    graph = read(PAIRS + "1 2\n2 3\n", problem="ising")
    assert_model(graph, "ising", fields={0: 2, 1: 3}, warnings=1)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PAIRS + "1 2 3 0.5", "Line 5 is a term of 3 variables"),
        ("1 2 3 0.5\n" + PAIRS + SHORT, "Line 1 is a term of 3 variables"),
        (PAIRS + SHORT + "1 7", "Line 9 is not two variables"),
        ("2\n" + PAIRS + SHORT, "Line 1 says 2"),
    ],
)
def test_refusals_name_the_line(text, message):
    with pytest.raises(InputError, match=message):
        read(text, problem="ising")
