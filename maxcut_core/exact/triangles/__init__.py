"""The bound for dense graphs: the relaxation, tightened by triangle and pentagon inequalities.

A cut is a sign s_i per vertex, and its value is (Σ w_ij − E)/2 for the energy E = Σ w_ij s_i s_j,
both sums over i < j. An odd number of signs cannot add up to 0, so the products of their pairs add
up to at least −1 for three signs (a triangle) and −2 for five (a pentagon), also after negating
some of them. A row of an array of inequalities holds the corners in rising order, then a pattern
whose bit k negates corner k + 1. Kernels take such arrays in pairs: triangles, then pentagons.
"""
