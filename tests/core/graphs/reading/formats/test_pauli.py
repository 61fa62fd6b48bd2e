import json
from functools import reduce

import numpy as np
import pytest

from maxcut_core import InputError, load_graph
from tests.support.models import COUPLINGS, FIELDS, assert_model
from tests.support.reading import read

SPARSE = [("Z", [i], h) for i, h in FIELDS.items()]
SPARSE += [("ZZ", list(pair), value) for pair, value in COUPLINGS.items()] + [("", [], 7)]
DENSE = [("".join("IZ"[q in on] for q in (3, 2, 1, 0)), value) for _, on, value in SPARSE]
LABELS, NUMBERS = map(list, zip(*DENSE, strict=True))
COMPLEX = [(label, complex(value)) for label, value in DENSE]
COEFFS = np.array2string(np.array(NUMBERS[:-1], complex), separator=", ")
PRINTED = f"SparsePauliOp({LABELS[:-1]},\n              coeffs={COEFFS})"


class Operator:
    paulis, coeffs = LABELS, NUMBERS

    def to_list(self):
        return COMPLEX


@pytest.mark.parametrize(
    "text",
    [
        repr(DENSE),
        repr(COMPLEX),
        repr([(label, np.complex128(value)) for label, value in DENSE]),
        repr([pair[::-1] for pair in DENSE]),
        repr(SPARSE),
        "My cost\n" + "".join(f"{c:.2E};{label};\n".replace(".", ",") for label, c in DENSE),
        "".join(f"{label} {value}\n" for label, value in COMPLEX[:-1]) + "offset: 7",
        repr([(f"-{label}", -value) for label, value in DENSE]),
        json.dumps(DENSE),
        json.dumps(SPARSE),
        json.dumps(dict(DENSE)),
        json.dumps(COMPLEX, default=str),
        json.dumps(COMPLEX, default=lambda z: [z.real, z.imag]),
        json.dumps({"paulis": LABELS, "coeffs": NUMBERS, "num_qubits": 4}),
        json.dumps({"hamiltonian": DENSE[:-1], "offset": 7, "title": "mine"}),
        json.dumps({"paulis": [{"label": p, "coeff": {"real": c, "imag": 0}} for p, c in DENSE]}),
        f"from qiskit.quantum_info import SparsePauliOp\nH = SparsePauliOp.from_list({DENSE})",
        f"H = SparsePauliOp.from_sparse_list({SPARSE[:-1]}, num_qubits=4)\noffset = 7",
        f"({PRINTED}, 7.0)",
        f"Offset: 7.0\nIsing Hamiltonian:\n{PRINTED}",
        f"{PRINTED}\nOffset: 7.0",
        "pauli,coefficient\n" + "".join(f"{label},{value}\n" for label, value in DENSE),
        "\n".join(f"{'-' if c < 0 else '+'} {abs(c)} * {label}" for label, c in DENSE),
    ],
    ids=range(23),
)
def test_each_form_is_an_ising_model_without_a_flag(text):
    assert_model(read(text), "ising", offset=7)


def test_objects_are_read_by_what_they_offer():
    for given in (Operator(), DENSE, SPARSE, dict(COMPLEX)):
        assert_model(load_graph(given), "ising", offset=7)
    assert_model(load_graph((Operator(), 1.5)), "ising", offset=8.5)


def test_the_spins_of_a_basis_state_give_its_eigenvalue():
    diagonals = {"I": [1, 1], "Z": [1, -1]}
    spectrum = sum(c * reduce(np.kron, map(diagonals.get, label)) for label, c in DENSE)
    graph = read(repr(DENSE))
    for state, eigenvalue in enumerate(spectrum):
        spins = np.array([1 - 2 * (state >> qubit & 1) for qubit in range(4)])
        assert graph.problem.model.objective(spins) == eigenvalue
    assert "measured as bit 0" in graph.origin


@pytest.mark.parametrize(
    "extra", [{"weights": [1, 2, 3, 4]}, {"mixer": [["IIIX", 1.0], ["IIXI", 1.0]]}]
)
def test_what_stands_beside_it_is_named(extra):
    assert f"“{next(iter(extra))}”" in read(json.dumps({"cost": DENSE} | extra)).warnings[0]


@pytest.mark.parametrize(
    ("term", "message"),
    [
        (("IZZZ", 1), "“IZZZ” is not Z or ZZ"),
        (("IXIZ", 1), "“IXIZ” is not Z or ZZ"),
        (("YY", [0, 1], 1), r"“YY” on \[0, 1\] is not Z or ZZ"),
        (("IIZZ", 1 + 2j), "“IIZZ” is not a real number"),
        (("IIZZ", "gamma"), "“IIZZ” is not a real number"),
        (("iIIZZ", 1), "“IIZZ” is not a real number"),
        (("ZZ", 1), "2 and 4 letters"),
        (("ZZ", [1, 1], 1), "another qubit"),
    ],
)
def test_a_term_that_cannot_be_solved_is_named(term, message):
    with pytest.raises(InputError, match=message):
        read(repr([*DENSE, term]))


@pytest.mark.parametrize("row", ["IZ,(1.5)", "IZ,1,2", "IZ", "IQ,1"])
def test_a_damaged_row_is_named(row):
    with pytest.raises(InputError, match="Line 3"):
        read(f"ZZ,1\nZI,2\n{row}\n")


def test_an_operator_that_was_printed_in_part_is_refused():
    with pytest.raises(InputError, match="cut short"):
        read("SparsePauliOp(['IZ', ..., 'ZZ'],\n coeffs=[1.+0.j, ..., 2.+0.j])")


@pytest.mark.parametrize(
    "text",
    [
        '{"a": {"ZZ": 1}, "ZZ": {"a": 1}}',
        '[["X", 1], ["Y", 2], ["Z", 1]]',
        "II 1\nIX 2\nXI 2\nIX 1",
    ],
)
def test_vertices_with_such_names_stay_a_graph(text):
    assert read(text).problem is None
