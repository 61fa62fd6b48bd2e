"""Small binary models, and their values by brute force."""

import itertools

import numpy as np


def values(graph):
    """The objective that was read, by the set of variables that are 1."""
    model = graph.problem.model
    return tabled(model.names, lambda x: model.objective(np.array([x[n] for n in model.names])))


def tabled(names, objective):
    settings = itertools.product((0, 1), repeat=len(names))
    return {
        frozenset(itertools.compress(names, bits)): objective(dict(zip(names, bits, strict=True)))
        for bits in settings
    }


def example(x="x", y="y", constant=3):
    """x + 2 y − 4 x y + 3"""
    return tabled([x, y], lambda v: v[x] + 2 * v[y] - 4 * v[x] * v[y] + constant)


def damaged(text, count):
    """Copies of the text, each with a stretch lost, doubled or overwritten."""
    rng = np.random.default_rng(0)
    for _ in range(count):
        start = int(rng.integers(len(text)))
        end = start + int(rng.integers(1, 12))
        noise = "".join(rng.choice(list("[]*^/:+-=<. \n\0é1ex"), 2))
        yield text[:start] + ("", text[start:end] * 2, noise)[rng.integers(3)] + text[end:]
