import json

import pytest

from maxcut_core import InputError, load_graph
from tests.support.models import COUPLINGS, FIELDS, VECTOR, assert_model
from tests.support.reading import read

TERMS = [*map(list, COUPLINGS), *([i] for i in FIELDS)]
WEIGHTS = [*COUPLINGS.values(), *VECTOR]
BARE = {"terms": TERMS, "weights": WEIGHTS}
MODEL = BARE | {"constant": 3, "n": 4, "problem_instance": {"weights": VECTOR}, "metadata": {}}


@pytest.mark.parametrize("problem", [None, "ising"])
@pytest.mark.parametrize(
    "text",
    [
        json.dumps(MODEL),
        json.dumps({"terms": [*TERMS, [], [2, 2]], "weights": [*WEIGHTS, 1, 2]}),
        f"terms = {TERMS}\nweights = {WEIGHTS}\nconstant = 3",
    ],
)
def test_its_terms_are_spins(text, problem):
    assert_model(read(text, problem=problem), "ising", offset=3)


def test_the_object_is_read_by_its_dictionary():
    qubo = type("QUBO", (), {"terms": TERMS, "asdict": lambda self: MODEL})()
    assert_model(load_graph(qubo), "ising", offset=3)


def test_terms_and_weights_alone_may_be_a_qubo():
    assert_model(read(json.dumps(BARE), problem="qubo"), "qubo")
    with pytest.raises(InputError, match="contradicts"):
        read(json.dumps(MODEL), problem="qubo")


def test_a_further_list_is_named():
    assert "“h”" in read(json.dumps(MODEL | {"h": VECTOR})).warnings[0]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"terms": [[0, 1, 2]], "weights": [1]}, r"\(0, 1, 2\) has 3 variables"),
        ({"weights": WEIGHTS[1:]}, "8 terms, but 7 weights"),
        ({"n": 3}, "spin 3 is not one of"),
    ],
)
def test_refusals_name_the_cause(change, message):
    with pytest.raises(InputError, match=message):
        read(json.dumps(MODEL | change))
