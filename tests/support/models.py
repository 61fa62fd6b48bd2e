"""One small model, and its objective by plain arithmetic."""

import itertools

import numpy as np

FIELDS = {0: 2, 1: -1, 2: 0.5, 3: -3}
COUPLINGS = {(0, 1): -3, (0, 3): 1.5, (1, 2): 4, (2, 3): -2}
TERMS = {(i, i): field for i, field in FIELDS.items()} | COUPLINGS
VECTOR = list(FIELDS.values())
UPPER = [[COUPLINGS.get((i, j), 0) for j in FIELDS] for i in FIELDS]
SQUARE = [[TERMS.get((i, j), 0) for j in FIELDS] for i in FIELDS]


def rows(terms=TERMS, first=0, separator=" "):
    cells = ((i + first, j + first, value) for (i, j), value in terms.items())
    return "".join(separator.join(map(str, row)) + "\n" for row in cells)


def assert_model(graph, kind, offset=0, scale=1, counting=1, fields=FIELDS, warnings=0):
    """At every assignment, the model and its graph's cut give scale × (terms + offset)."""
    problem = graph.problem
    assert (problem.model.kind, problem.model.n) == (kind, len(FIELDS))
    assert len(graph.warnings) == warnings, graph.warnings
    for ones in itertools.product((False, True), repeat=len(FIELDS)):
        x = [1 if one else (0 if kind == "qubo" else -1) for one in ones]
        linear = sum(field * x[i] for i, field in fields.items())
        quadratic = sum(coupling * x[i] * x[j] for (i, j), coupling in COUPLINGS.items())
        expected = scale * (linear + counting * quadratic + offset)
        assert problem.model.objective(np.array(x)) == expected
        assert problem.objective_at(graph.cut_value(problem.side(np.array(ones)))) == expected
