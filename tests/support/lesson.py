"""Driving the lesson in a browser, on its page or in its file."""

from playwright.sync_api import expect

from maxcut_core.teaching.contents import STEPS

SMALLEST_TYPE = """() => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), sizes = [];
    while (texts.nextNode()) {
        const { data, parentElement: owner } = texts.currentNode;
        if (data.trim() && owner.checkVisibility() && owner.getBoundingClientRect().right > 0)
            sizes.push([parseFloat(getComputedStyle(owner).fontSize), data]);
    }
    return sizes.sort(([a], [b]) => a - b)[0];
}"""


def arrive(page, address):
    expect(page.get_by_role("heading", level=2)).to_have_text(STEPS[address].title)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def go(page, address):
    press(page, "Contents")
    page.locator(".mc-contents").get_by_text(STEPS[address].title, exact=True).click()
    arrive(page, address)


def feedback(page):
    return page.locator(".mc-question > output")


def expect_answer(page, text):
    expect(page.locator(".mc-right > output")).to_contain_text(text)


def present_every_step(page):
    """With a clicker, from the first step: each fits the projector, in large type."""
    for address in STEPS:
        arrive(page, address)
        for slider in page.get_by_role("slider", name="Step").all():
            slider.press("End")  # shows the feedback, and leaves the keys with the slider
        size, text = page.evaluate(SMALLEST_TYPE)
        assert size >= 20, (address, text)
        box = page.locator(".mc-lesson").bounding_box()
        assert 0 <= box["y"] < box["y"] + box["height"] <= 769, address
        page.keyboard.press("PageDown")
    page.keyboard.press("PageUp")
    page.keyboard.press("ArrowLeft")
    arrive(page, "8")
