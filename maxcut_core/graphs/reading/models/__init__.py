"""The terms of QUBO and Ising models, in rows of cells or in lists, dictionaries and arrays."""
