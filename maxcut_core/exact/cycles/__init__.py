"""The bound for sparse graphs: a linear program with odd-cycle inequalities.

x_e in [0, 1] says whether edge e is cut. A cut crosses every cycle C an even number of times, so
x(F) − x(C∖F) ≤ |F| − 1 for each odd subset F of C (Barahona and Mahjoub, 1986).
"""
