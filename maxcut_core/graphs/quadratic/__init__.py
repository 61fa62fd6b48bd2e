"""QUBO and Ising models, as Max-Cut with one more vertex."""
