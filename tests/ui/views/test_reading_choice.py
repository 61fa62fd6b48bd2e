from tests.support.pages import open_page, words


def test_a_doubtful_paste_offers_each_reading_and_the_choice_ends_with_the_text():
    app = open_page("graphs", source="Paste")
    app.text_area[0].set_value("4 5 1\n1 2 2\n2 3 3\n1 3 4\n3 4 5\n1 4 6").run()
    app.button(key="paste_reading_1").click().run()
    assert "**pasted**: 5 vertices, 6 edges" in words(app)
    app.text_area[0].set_value("9 1\n1 2 7").run()
    assert "**pasted**: 9 vertices, 1 edge" in words(app)
