"""Sweeps over many graphs, their statistics, and the paper's claims put to them."""
