"""How to read each view of the Benchmark page."""

_POINTS = (
    "Click a graph to open it in Trajectory, or a method's mean to see that method. Bars and ± are "
    "95 % intervals over seeds; wins, ties and losses count pairs of a graph and a seed."
)
_RECORDS = "The paper's best known cuts date from 2017. A few have risen since; ours are newer."

CAPTIONS = {
    "Gain": f"Drawn as the paper's Figure 2. {_POINTS}",
    "Alpha": f"Drawn as the paper's Figure 3. {_POINTS}",
    "Walk": f"Drawn as the paper's Figure 4. {_POINTS}",
    "Best known": f"Drawn as the paper's Figure 5. {_POINTS} {_RECORDS}",
    "Equal time": "RR draws hyperplanes for as long as the method took, in a kernel that records "
    "nothing else. The table gives the median number drawn. Neither side is charged for the "
    f"relaxation. {_POINTS}",
    "Verdict": "Each cut is paired with the rival's on the same graph and seed. Bars are 95 % "
    "intervals over both graphs and seeds, and so wider than in the other views. A method beats "
    "its rival only if the whole bar lies above 0. Click a point to judge that method.",
    "Gap": "The gap between a cut and the relaxation's bound has two causes. Rounding lost the "
    "part up to the best known cut. The relaxation overstated the part above a tighter bound, "
    "which `maxcut best` has proved. The optimum lies in the open part between them. All are "
    "shares of the relaxation's bound. Click a bar to open its graph in Trajectory.",
    "Claims": "Claims are tested on the paper's 64 graphs and nine methods, whatever the filters. "
    "The paper used one seed, so a figure of its holds when it lies in our 95 % interval for one "
    "seed. Other statements are checked seed by seed, and show the mean and the range over seeds. "
    f"{_RECORDS}",
}
