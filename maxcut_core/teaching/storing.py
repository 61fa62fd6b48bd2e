"""Compute the lesson and store it: `python -m maxcut_core.teaching.storing [NAME…]`.

So showing the lesson waits for no solver, and only this command needs the packages for its text.
"""

import importlib
import inspect
import itertools
import json
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from maxcut_core.runtime.saving import save
from maxcut_core.teaching import markup
from maxcut_core.teaching.contents import STEPS
from maxcut_core.teaching.lesson import the_lesson
from maxcut_core.teaching.step import ANGLES, STARTS, Step

NAMES = [entry.name for entry in STEPS.values()]


def variants(name: str) -> dict[tuple, Step]:
    """The step for every (angle, start), or for as much of that as it depends on."""
    build = importlib.import_module(f"maxcut_core.teaching.steps.{name}").build
    choices = (ANGLES, STARTS)[: len(inspect.signature(build).parameters) - 1]
    return {chosen: build(the_lesson(), *chosen) for chosen in itertools.product(*choices)}


def computed(name: str) -> dict[str, Any]:
    """What web/lesson/variants.js reads."""
    steps = [_parts(step) for step in variants(name).values()]
    return {part: _columns([step[part] for step in steps]) for part in steps[0]}


def _parts(step: Step) -> dict[str, Mapping]:
    return {
        "words": dict(enumerate(markup.paragraphs(step.words))),
        "question": dict(enumerate(markup.paragraphs(step.question))),
        "says": step.says,
        "data": step.data,
        "links": dict(enumerate(step.links)),
    }


def _columns(rows: list[Mapping]) -> dict[str, Any]:
    keys = dict.fromkeys(key for row in rows for key in row)
    return {str(key): _column([row.get(key) for row in rows]) for key in keys}


def _column(values: list[Any]) -> dict[str, Any]:
    """Each distinct value once, and which of them each variant picks."""
    texts = [json.dumps(value, default=lambda array: array.tolist()) for value in values]
    places = {text: place for place, text in enumerate(dict.fromkeys(texts))}
    column = {"values": [json.loads(text, parse_float=_short) for text in places]}
    return column | ({"picks": [places[text] for text in texts]} if len(places) > 1 else {})


def _short(text: str) -> float:
    """Without the digits that only single precision's rounding put there."""
    value = float(f"{float(text):.7g}")
    return int(value) if value.is_integer() else value


def store(name: str) -> None:
    text = json.dumps(computed(name), ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    save(Path(__file__).with_name("stored") / f"{name}.json", f"{text}\n".encode())


if __name__ == "__main__":
    for wanted in sys.argv[1:] or NAMES:
        store(wanted)
