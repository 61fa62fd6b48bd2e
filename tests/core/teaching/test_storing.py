import json
import re
from itertools import pairwise
from math import cos
from xml.etree import ElementTree

import pytest

from maxcut_core import measures
from maxcut_core.teaching import markup, storing
from maxcut_core.teaching.bundle import stored
from maxcut_core.teaching.contents import STEPS
from maxcut_core.teaching.lesson import the_lesson
from maxcut_core.teaching.step import DEFAULT_ANGLE
from maxcut_core.teaching.terms import TERMS

NUMBER = re.compile(r"(\d+(?:[,.]\d+)*)")
# On another kind of processor: G43's vectors, and Squeeze from the line at 0° or 180°.
RUNS_THAT_MAY_DIFFER = {"at_scale": 1, "squeeze": 2}
EXPLAINED_IN = {
    "weight": "1",
    "optimum": "1",
    "dot product": "2",
    "relaxation": "2",
    "bound": "2",
    "hyperplane": "3",
    "RR": "3",
    "Σ": "3b",
    "0.878": "4",
    "centroid": "5",
    "K-MeansNM": "5",
    "height": "5b",
    "walk": "6",
    "α": "6b",
    "distortion": "7",
    "G-set": "7",
    "Squeeze": "8",
}


def html_of(address):
    step = stored(STEPS[address].name)
    columns = [*step["words"].values(), *step["question"].values()]
    return "".join(text for column in columns for text in column["values"] if text)


def text_of(address):
    return "".join(ElementTree.fromstring(f"<div>{html_of(address)}</div>").itertext())


def alike(kept, fresh):
    if isinstance(fresh, dict):
        return kept.keys() == fresh.keys() and all(alike(kept[key], fresh[key]) for key in fresh)
    if isinstance(fresh, list):
        return isinstance(kept, list) and len(kept) == len(fresh) and all(map(alike, kept, fresh))
    return kept == fresh or kept == pytest.approx(fresh, abs=2e-3)


def nearly_the_same_words(kept, fresh):
    """Each number may differ by 1 in its last digit, or by half a per cent."""
    old, new = (NUMBER.split(json.dumps(text, ensure_ascii=False)) for text in (kept, fresh))
    digits = [[int(re.sub(r"\D", "", each)) for each in parts[1::2]] for parts in (old, new)]
    return old[::2] == new[::2] and digits[0] == pytest.approx(digits[1], abs=1, rel=0.005)


def by_variant(column, count):
    return [column["values"][pick] for pick in column.get("picks", [0] * count)]


@pytest.mark.slow
@pytest.mark.parametrize("name", storing.NAMES)
def test_the_stored_step_is_what_the_code_computes(name):
    advice = f"Run `python -m maxcut_core.teaching.storing {name}`."
    kept, fresh = stored(name), storing.computed(name)
    for part, columns in fresh.items():
        assert kept[part].keys() == columns.keys(), advice
        same = nearly_the_same_words if name in RUNS_THAT_MAY_DIFFER and part != "data" else alike
        for key, column in columns.items():
            count = max(len(each.get("picks", [0])) for each in (kept[part][key], column))
            verdicts = map(same, by_variant(kept[part][key], count), by_variant(column, count))
            # Text that is the same for all lines gets no allowance.
            allowed = RUNS_THAT_MAY_DIFFER.get(name, 0) if count > 1 or part == "data" else 0
            assert list(verdicts).count(False) <= allowed, f"{key}: {advice}"


def test_each_line_picks_its_own_paragraph_and_shares_the_others():
    words, lesson = stored("hyperplane")["words"], the_lesson()
    assert len(words["0"]["values"]) == 1
    for angle, pick in enumerate(words["2"]["picks"]):
        cut = lesson.graph.cut_value(lesson.split(angle))
        assert f"at {angle}°, which cuts <strong>{cut:.0f}<" in words["2"]["values"][pick]
    assert angle == 359


def test_the_default_line_is_the_one_that_every_step_improves():
    assert the_lesson().examples.poor == DEFAULT_ANGLE


def test_no_term_comes_before_the_step_that_explains_it():
    texts = {address: text_of(address) for address in STEPS}
    for term, address in EXPLAINED_IN.items():
        assert next(each for each in STEPS if term in texts[each]) == address, term
    assert not re.search("0.878|α", json.dumps(STEPS, ensure_ascii=False))


def test_the_guarantee_is_never_overstated():
    everything = json.dumps(
        [stored(name)[part] for name in storing.NAMES for part in ("words", "says")]
    )
    assert max(map(float, re.findall(r"0\.878\d*", everything))) <= measures.GW_RATIO


def test_no_markup_is_left_undone_and_every_term_is_in_the_glossary():
    for address in STEPS:
        assert not re.search(r"[$\\*]|\b(nan|None)\b", text_of(address)), address
        assert set(re.findall(r'href="#glossary-([^"]+)"', html_of(address))) <= TERMS.keys()


def test_formulas_become_mathml_and_text_stays_text():
    first, second = markup.paragraphs("**$\\frac{a_1}{b_2} < 1$** <b>\n\nA bound, a bound")
    bold = ElementTree.fromstring(first).find("strong")
    assert ["".join(part.itertext()) for part in bold.find("math//mfrac")] == ["a1", "b2"]
    assert bold.tail == " <b>"
    assert second == '<p>A <a href="#glossary-bound">bound</a>, a bound</p>'


def test_both_examples_climb_to_their_bound():
    (examples,) = stored("relaxation")["data"]["examples"]["values"]
    graph = the_lesson().graph
    all_edges = list(zip(graph.u, graph.v, strict=True)), [(0, 1), (1, 2), (0, 2)]
    for example, edges in zip(examples, all_edges, strict=True):
        scores = [sum(1 - cos(at[u] - at[v]) for u, v in edges) / 2 for at in example["moves"]]
        assert all(before <= after + 1e-6 for before, after in pairwise(scores))
        assert example["optimum"] < scores[-1] == pytest.approx(example["bound"], abs=1e-3)
