"""The bound for dense graphs: the relaxation, tightened by triangle inequalities.

A cut is a sign s_i per vertex, and its value is (Σ w_ij − E)/2 for the energy E = Σ w_ij s_i s_j,
both sums over i < j. Any three signs have s_a s_b + s_a s_c + s_b s_c ≥ −1, also after negating
some of them. A row (a, b, c, pattern) of a `triangles` array stands for one such inequality,
with a < b < c: bit 0 of the pattern negates s_b, and bit 1 negates s_c.
"""
