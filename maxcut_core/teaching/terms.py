"""The glossary's entries. A definition is plain text, without double quotes."""

from typing import NamedTuple


class Term(NamedTuple):
    name: str
    pattern: str  # a regular expression for the words that link to it, with no group of its own
    definition: str


# fmt: off
TERMS = {
    "2-means": Term("2-means", r"2-means",
        "Clustering into two groups: find each group's centroid, give every vector to the nearer "
        "centroid, and repeat until none changes group."),
    "alpha": Term("α (alpha)", r"α",
        "The paper's proved share: the cut is at least α times the optimum. "
        "α = 1 − (bound − cut)/cut. At 0 or below it proves nothing. With negative weights, cut, "
        "optimum and bound are all counted from the sum of those weights."),
    "annealing": Term("Annealing", r"[Aa]nnealing",
        "A search that flips single vertices and at first accepts some losses, so that it can "
        "leave a dead end. It uses no vectors."),
    "best-known": Term("Best known cut", r"[Bb]est known",
        "The largest cut that anyone has published for a benchmark graph. The optimum may be "
        "larger."),
    "bound": Term("Bound", r"(?:[Uu]pper )?[Bb]ound",
        "A number that no cut of the graph can exceed. The relaxation gives one, without any cut "
        "being tried."),
    "centroid": Term("Centroid", r"[Cc]entroids?",
        "The mean direction of a group of vectors: add them up, and scale the sum to length 1."),
    "cosine": Term("Cosine cost", r"[Cc]osine cost",
        "The sum of 1 − cos over the angles from each vector to its centroid. 2-means never "
        "raises it."),
    "cut": Term("Cut", r"Max-Cut",
        "Split the vertices into two sides. An edge is cut if its ends are on different sides, "
        "and the cut is the total weight of those edges. Max-Cut asks for the largest."),
    "distortion": Term("Distortion", r"[Dd]istortion",
        "The sum of the distances from each vector to the mean of its side. It is small when the "
        "two clusters are tight."),
    "fuzzy": Term("Fuzzy", r"Fuzzy",
        "2-means in which each vector belongs partly to both groups, and more to the nearer."),
    "gain": Term("Gain", r"[Gg]ain(?= over| is| of)",
        "By how many per cent a method's cut exceeds RR's best on the same vectors."),
    "g-set": Term("G-set", r"G-set",
        "The standard collection of 71 benchmark graphs for Max-Cut, named G1 to G81, with 800 to "
        "20,000 vertices."),
    "guarantee": Term("Goemans–Williamson (GW)", r"Goemans(?: and |–)Williamson|GW",
        "The method of relaxing sides to vectors and splitting those with a random hyperplane. "
        "With no negative weights its mean cut is at least 0.878 of the bound. As α, that is "
        "about 0.862."),
    "height": Term("Height", r"[Hh]eights?",
        "How far a vector's tip lies above or below the hyperplane, from −1 to 1. A vertex whose "
        "height is near 0 is undecided."),
    "hollow": Term("Hollow marker", r"[Hh]ollow(?: markers?)?",
        "On Compare, a method's result after the walk; the filled marker is the result before it. "
        "On Trajectory, the point where a run starts."),
    "hyperplane": Term("Hyperplane", r"[Hh]yperplanes?",
        "A flat divider through the origin: a line in two dimensions, a plane in three. The "
        "vectors above it form one side, and those below it the other."),
    "k-meansnm": Term("K-MeansNM", r"K-MeansNM",
        "The paper's main method: 2-means started from RR's hyperplane, keeping the best cut of "
        "any step. It is never worse than RR."),
    "variants": Term("K-Means2N, K-MeansRand, K-MeansDet", r"K-Means(?:2N|Rand|Det)",
        "2-means from other starts: two random directions, two of the vectors picked at random, "
        "or the two that are farthest apart."),
    "medoid": Term("Medoid, K-MedRand, K-MedDet", r"[Mm]edoids?|K-Med(?:Rand|Det)",
        "A medoid is the most central member of a group. The K-Med methods use it in place of the "
        "centroid."),
    "mst": Term("MST", r"MST",
        "Join the vectors by their minimum spanning tree, and split it at its longest edge. That "
        "usually splits off a single vertex."),
    "optimum": Term("Optimum", r"[Oo]ptimum",
        "The largest cut that the graph has. It is known only where a cut meets a proved bound."),
    "component": Term("Principal component (PC)", r"[Pp]rincipal components?|PC\d+",
        "PC1 is the direction in which the vectors spread most, PC2 the next at right angles to "
        "it, and so on. Pictures of many dimensions use them as axes."),
    "r": Term("r (correlation)", r"r(?=\s=)",
        "How closely two quantities follow a straight line: 1 if they rise together, −1 if one "
        "falls as the other rises, 0 if there is no such link."),
    "relaxation": Term("Relaxation (SDP)", r"[Rr]elaxation|SDP",
        "Max-Cut with a looser rule: each vertex gets a unit vector in place of a side. This "
        "semidefinite program, or SDP, can be solved quickly."),
    "rounding": Term("Rounding", r"[Rr]ounding",
        "Turning the relaxation's vectors back into two sides."),
    "rr": Term("RR (randomised rounding)", r"RR",
        "Split the vectors with a hyperplane drawn at random. Of several runs, each with its own "
        "hyperplane, the best counts."),
    "s": Term("S (relaxed value)", r"S|[Rr]elaxed value",
        "The relaxation's total score: each edge adds its weight times (1 − cos θ)/2. At its "
        "largest, S is a bound."),
    "share": Term("Share", r"share(?= of)|[Pp]roved share",
        "A fraction of the whole. A cut of 19 where the optimum is 20 has a share of 0.95."),
    "sum": Term("Σ (sum)", r"Σ",
        "Add up what follows, once for every edge."),
    "spectral": Term("Spectral", r"Spectral",
        "Clustering by an eigenvector of the table of how alike each two vectors are. It is not "
        "one of the paper's nine methods."),
    "squeeze": Term("Squeeze", r"Squeeze",
        "A rounding from beyond the paper. It lets the vectors go on avoiding their neighbours "
        "while a growing pull draws them to two opposite points."),
    "theta": Term("θ (theta)", r"θ",
        "The angle between the vectors at an edge's two ends, from 0° to 180°. Books use radians, "
        "in which 180° is π, and so write θ/180° as θ/π."),
    "walk": Term("Walk", r"(?:adaptive )?walk",
        "The adaptive walk moves one vertex at a time to the other side, as long as that makes "
        "the cut larger."),
    "weight": Term("Weight (w)", r"[Ww]eights?|w",
        "The number that an edge adds to the cut when it is cut. Where a graph gives none, every "
        "edge weighs 1."),
}
# fmt: on
