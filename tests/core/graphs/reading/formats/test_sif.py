from tests.support.tables import RIVERS, edge_lines, prism, quietly, warning


def test_the_names_of_relations_pass_quietly():
    text = edge_lines("{u} pp {v}", RIVERS).replace("pp", "pd", 3)
    assert quietly(text) == prism(RIVERS, weighted=False)


def test_relations_that_stand_for_signs_are_named():
    text = edge_lines("{u} activates {v}", RIVERS).replace("activates", "inhibits", 3)
    assert "“inhibits” weighs 1, like “activates”" in warning(text)


def test_numbers_for_relations_are_named():
    assert "“relation”" in warning(edge_lines("{u} {w} {v}", RIVERS), format="sif")
