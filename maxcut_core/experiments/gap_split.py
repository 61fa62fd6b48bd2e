"""Where a proved bound is tighter than the relaxation's: whose fault is the gap to the cut?"""

from functools import cache

import numpy as np
import pandas as pd

from maxcut_core.runtime.paths import site_folder

PARTS = ("lost", "open", "overstated")


@cache
def stored_bounds() -> pd.DataFrame:
    """By G-set graph, the `cut` that `maxcut best` found and the `upper_bound` that it proved."""
    found = pd.read_csv(site_folder() / "data" / "gset-best.csv", index_col="graph")
    return found[["cut", "upper_bound"]].astype(float)


def split_gaps(rows: pd.DataFrame, bounds: pd.DataFrame) -> pd.DataFrame:
    """By graph, the way from one method's mean cut up to the relaxation's bound, in three parts.

    Rounding `lost` the part up to the best cut known, and the relaxation `overstated` the part
    above the tighter bound. The optimum lies in the `open` part between them. Each is a share of
    the relaxation's bound.
    """
    ours = rows[rows["in_catalog"]].groupby("graph")[["cut", "best_known", "upper_bound"]].mean()
    both = ours.join(bounds.add_suffix("_stored"), how="inner")
    # The G-set's cuts are whole, so merely rounding the relaxation's bound down proves nothing new.
    both = both[both["upper_bound_stored"] < np.floor(both["upper_bound"])]
    best, proved = both[["cut", "cut_stored", "best_known"]].max(axis=1), both["upper_bound_stored"]
    parts = best - both["cut"], proved - best, both["upper_bound"] - proved
    return pd.DataFrame(dict(zip(PARTS, parts, strict=True))).div(both["upper_bound"], axis=0)
