"""All that the browser needs to show the lesson. Reading it computes next to nothing."""

import json
from functools import cache
from importlib import resources
from typing import Any

import numpy as np

from maxcut_core.graphs import teaching
from maxcut_core.teaching.contents import STEPS
from maxcut_core.teaching.flat import solver_moves
from maxcut_core.teaching.step import DEFAULT_ANGLE, STARTS
from maxcut_core.teaching.terms import TERMS

TITLE = "Max-Cut: the lesson"
_SAYS = {
    "place": f"{{chapter}} · {{number}} of {len(STEPS)}",
    "contents": "Contents",
    "back": "Back",
    "next": "Next",
    "glossary": "Glossary",
    "close": "Close",
    "present": "Present",
    "stop presenting": "Stop presenting",
    "play": "Draw your own",
    "download": "Download",
    "download hint": "The whole lesson and Play as one file, which needs no network",
    "lesson": "Back to the lesson",
    "bad step": "The address names no step of the lesson, so this is the first.",
    "bad angle": "The address's angle must be a whole number from 0 to 359, so the lesson follows "
    f"its usual line, at {DEFAULT_ANGLE}°.",
    "bad start": "The address's start must be “{}”, “{}” or “{}”, so the walk takes the "
    "first.".format(*STARTS),
}


def lesson_data() -> dict[str, Any]:
    return {
        "steps": [
            {"address": address, **entry._asdict(), "stored": stored(entry.name)}
            for address, entry in STEPS.items()
        ],
        "graph": drawing(),
        "angle": DEFAULT_ANGLE,
        "starts": STARTS,
        "terms": [(key, term.name, term.definition) for key, term in TERMS.items()],
        "says": _SAYS,
    }


@cache
def lesson_json() -> str:
    return json.dumps(lesson_data(), ensure_ascii=False, separators=(",", ":"))


def stored(name: str) -> dict[str, Any]:
    """A step as storing.py left it."""
    return json.loads(resources.files(__package__).joinpath(f"stored/{name}.json").read_bytes())


def drawing() -> dict[str, Any]:
    return {
        "places": np.round(teaching.LECTURE_PLACES, 4).tolist(),
        "edges": teaching.LECTURE_EDGES,
        "angles": solver_moves()[-1].tolist(),
    }
