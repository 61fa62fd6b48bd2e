import json

import dimod
import numpy as np
import pytest

from maxcut_core import InputError, load_graph
from tests.support.models import COUPLINGS, FIELDS, assert_model
from tests.support.reading import read

MODEL = dimod.BQM(FIELDS, COUPLINGS, 7, "SPIN")
SAVED = MODEL.to_serializable()


def test_its_own_keys_and_a_title_pass_quietly():
    assert_model(read(json.dumps(SAVED | {"info": {"title": "mine"}})), "ising", offset=7)


def test_a_printed_model_is_read():
    assert_model(read(repr(MODEL)), "ising", offset=7)


def test_further_keys_are_used_or_named():
    assert_model(read(json.dumps(SAVED | {"scale": 2})), "ising", offset=7, scale=2)
    assert "“extra”" in read(json.dumps(SAVED | {"extra": [1, 2, 3, 4]})).warnings[0]
    with pytest.raises(InputError, match="constraint"):
        read(json.dumps(SAVED | {"constraints": [[0, 1]]}))


def test_its_tuples_are_read_as_objects_and_as_text():
    for value, kind, same in (
        (MODEL.to_ising(), "ising", MODEL),
        (MODEL.to_qubo(), "qubo", MODEL.binary),
    ):
        for graph in (load_graph(value, problem=kind), read(repr(value), problem=kind)):
            model = graph.problem.model
            for sample, energy in dimod.ExactSolver().sample(same).data(["sample", "energy"]):
                assert model.objective(np.array([sample[int(v)] for v in model.names])) == energy
