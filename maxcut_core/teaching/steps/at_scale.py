"""Step 7: the paper's Figure 1 in motion, beside the heights of its best run."""

import numpy as np

from maxcut_core import measures, relax, solve
from maxcut_core.analysis.height_link import mean_heights
from maxcut_core.experiments import summary, table
from maxcut_core.plots.runs import best_so_far
from maxcut_core.rounding import Rounding
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import Link, Step
from maxcut_core.text.formatting import fixed, number, percent

_BINS = np.linspace(-1, 1, 25)


def build(lesson: Lesson) -> Step:
    relaxation = relax("G43")
    solution, baseline = solve(relaxation), solve(relaxation, "RR")
    runs, heights = solution.runs, _heights(solution.rounding)
    fit = measures.trajectory_fit(runs, "distortion")
    assert fit is not None
    rows = summary.rows_of(table.stored(), solution.method)
    gains, fair = (summary.per_graph(rows, each)["mean"] for each in ("gain", "equal_time_gain"))
    steps = max(run.steps for run in runs)
    return Step(
        "The **G-set** is a standard collection of large test graphs. Its G43 has "
        f"{relaxation.graph.n:,} vertices, with vectors in {relaxation.rank} dimensions.\n\n"
        "Each trail is one **run** of 2-means, from RR's cut at the ring. It climbs as the cut "
        "grows, and moves left as the **distortion** falls: the total distance from the vectors "
        "to the means of their sides. The heights start piled up near 0, and the hyperplane "
        "leaves that crowd.\n\n"
        f"The best of {len(runs)} runs cuts **{number(solution.cut)}**, against RR's "
        f"{number(baseline.cut)}. Over the G-set the mean gain is **{percent(gains.mean())}**. "
        f"**At equal time** it is only **{percent(fair.mean())}**, as RR can then draw many more "
        "hyperplanes.",
        says={
            "trails": f"{solution.method} on {relaxation.graph.name}",
            "distortion": "Distortion (lower is tighter)",
            "cut": "Cut",
            "point": "Run {run}, step {step}",
            "rr": f"RR's best, {number(baseline.cut)}",
            "best": f"Best, {number(solution.cut)}",
            "fit": f"Dashed fit: r = {fixed(fit.correlation, 2)}",
            "heights": "Mean height {mean}",
            "height": "Height (outline: at first)",
            "share": "Vectors of the best run (%)",
        },
        data={
            "runs": [
                np.column_stack([run.distortion.astype(float), run.cut]).round(1) for run in runs
            ],
            "best": (solution.rounding.best_run, runs[solution.rounding.best_run].best_step),
            "rr": baseline.cut,
            "fit": np.round([(x, fit.intercept + fit.slope * x) for x in (fit.low, fit.high)], 1),
            "shares": [100 * np.histogram(row, _BINS)[0] / len(row) for row in heights],
            "means": [fixed(mean, 3) for mean in mean_heights(heights)],
            "captions": [
                f"Step {step}: best {number(best)}"
                for step, best in enumerate(best_so_far(runs, steps).tolist())
            ],
        },
        links=(
            Link("Follow G43 in Trajectory", "trajectory?graph=G43"),
            Link(f"See all {len(gains)} graphs in Benchmark", "benchmark"),
        ),
    )


def _heights(rounding: Rounding) -> np.ndarray:
    """Steps × vertices."""
    return np.stack([at.vectors @ at.axis for at in rounding.positions(rounding.best_run)])
