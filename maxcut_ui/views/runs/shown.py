"""The one or two methods on a page, and what the page says and offers about the pair."""

from collections.abc import Hashable
from dataclasses import dataclass, replace

import numpy as np
from streamlit.delta_generator import DeltaGenerator

from maxcut_core import InputError, Solution
from maxcut_core.analysis.replay import Followed
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.text.spreadsheets import csv_lines
from maxcut_ui import results
from maxcut_ui.panels import downloads, run_choice
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.widgets.text import notice


@dataclass(frozen=True, eq=False)
class Shown:
    """`runs` has the followed run of each method that worked, and `baseline` is RR's result."""

    settings: Settings
    runs: list[Followed]
    baseline: Solution

    @property
    def first(self) -> Followed:
        return self.runs[0]

    @property
    def moves_vectors(self) -> bool:
        return any(each.run.moves_vectors for each in self.runs)

    @property
    def key(self) -> tuple[Hashable, ...]:
        """For a job on these runs."""
        settings, runs = self.settings, ((s.method, place) for s, place in self.runs)
        return *runs, settings.runs, settings.seed, *results.relaxation_key(settings)


def choose(settings: Settings, notices: DeltaGenerator) -> Shown:
    """Draws the controls. A method that fails leaves its message, and the other is still shown."""
    second = run_choice.second_method()
    baseline, solutions, failures = results.solution(settings, BASELINE), [], []
    for method in dict.fromkeys([settings.method, second or settings.method]):
        try:
            solutions.append(results.solution(settings, method))
        except InputError as error:
            failures.append(str(error))
    if not solutions:
        solutions = [baseline]
        failures[-1] += f" {BASELINE} is shown instead."
    if second == settings.method:
        failures.append(f"The sidebar's method is {second} too. Choose another to compare with.")
    with notices:
        for message in failures:
            notice(message)
    runs = list(map(Followed, solutions, run_choice.choose(*solutions)))
    return Shown(replace(settings, method=solutions[0].method), runs, baseline)


def offer_difference(shown: Shown, differing: np.ndarray) -> None:
    labels = shown.settings.graph.labels

    def table() -> str:
        return csv_lines([["vertex"], *([labels[vertex]] for vertex in np.flatnonzero(differing))])

    name = f"{shown.settings.graph.name} differing vertices.csv"
    downloads.button("Differing vertices (CSV)", table, name)


def take_away(shown: Shown, view: str, **options: object) -> None:
    """`view` and `options` go to the Python snippet."""
    for solution, place in shown.runs[1:]:
        options |= {"versus": solution.method, "versus_run": place}
    downloads.show(shown.settings, shown.first.solution, view, run=shown.first.place, **options)
