import json

import pytest

from maxcut_core import InputError, load_graph
from tests.support.models import COUPLINGS, FIELDS, assert_model
from tests.support.reading import read

IDS = [3, 5, 8, 13]
MODEL = {
    "version": "1.0.0",
    "id": 7,
    "description": "mine",
    "metadata": {"generator": "by formula", "cell_size": 8, "sites": [1, 2, 3, 4]},
    "variable_ids": IDS,
    "variable_domain": "spin",
    "scale": 0.5,
    "offset": 3,
    "linear_terms": [{"id": IDS[i], "coeff": field} for i, field in FIELDS.items()],
    "quadratic_terms": [
        {"id_tail": IDS[i], "id_head": IDS[j], "coeff": value}
        for (i, j), value in COUPLINGS.items()
    ],
    "solutions": [{"id": k, "assignment": [{"id": i, "value": 1} for i in IDS]} for k in range(4)],
}


@pytest.mark.parametrize(("domain", "kind"), [("spin", "ising"), ("boolean", "qubo")])
def test_it_means_the_scale_times_terms_and_offset(domain, kind):
    model = MODEL | {"variable_domain": domain}
    for graph in (read(json.dumps(model, sort_keys=True, indent=2)), load_graph(model)):
        assert_model(graph, kind, offset=3, scale=0.5)
        assert graph.labels == ("3", "5", "8", "13", "ref")


@pytest.mark.parametrize(
    "change",
    [
        {"penalties": [1, 2, 3, 4]},
        {"metadata": {"offset": 2}},
        {"linear_terms": [{"id": 3, "coeff": 1, "factor": 2}]},
    ],
)
def test_what_else_could_matter_is_named(change):
    assert "Left out" in read(json.dumps(MODEL | change)).warnings[0]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"variable_domain": "integer"}, "spin"),
        ({"variable_ids": IDS[1:]}, "“3” is not in variable_ids"),
        ({"linear_terms": [{"id": 3}]}, "Entry 1 of linear_terms"),
        ({"linear_terms": [{"id": 3, "coeff": "x"}]}, "real numbers"),
        ({"quadratic_terms": [{"id_tail": 3, "id_head": 3, "coeff": 1}]}, "with itself"),
        ({"cubic_terms": [{"ids": IDS[:3], "coeff": 1}]}, "three or more"),
        ({"offset": "x"}, "must be a number"),
    ],
)
def test_refusals_name_the_cause(change, message):
    with pytest.raises(InputError, match=message):
        read(json.dumps(MODEL | change))
