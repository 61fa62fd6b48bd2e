"""Record the README's animation, docs/tour.gif, from the running dashboard."""

import io
import tempfile
from pathlib import Path
from typing import Any

import networkx
from PIL import Image

from tests.support.server import ROOT, chromium, serving, settle

WIDTH, HEIGHT, SIDEBAR = 1366, 712, 300
STILL_MS, STEP_MS = 3000, 130


def picture(page: Any) -> Image.Image:
    clip = {"x": SIDEBAR, "y": 0, "width": WIDTH - SIDEBAR, "height": HEIGHT}
    return (
        Image.open(io.BytesIO(page.screenshot(clip=clip)))
        .convert("RGB")
        .quantize(96, Image.Quantize.FASTOCTREE)
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as home, serving(home) as server, chromium() as browser:
        page = browser.new_page(viewport={"width": WIDTH, "height": HEIGHT})
        upload = Path(home, "Les Misérables.graphml")
        networkx.write_graphml(networkx.les_miserables_graph(), upload)
        page.goto(f"{server.url}/graphs?source=Upload")
        page.locator("input[type=file]").set_input_files(upload)
        page.get_by_text("and the relaxation overstated").wait_for(timeout=120_000)
        page.get_by_text("Solved in").wait_for(timeout=120_000)
        settle(page)
        frames = [picture(page)]

        page.goto(f"{server.url}/vectors?graph=G43&method=Squeeze")
        settle(page)
        slider = page.get_by_role("slider", name="Step")
        for step in range(int(slider.get_attribute("max")) + 1):
            slider.fill(str(step))
            page.evaluate("document.activeElement.blur()")
            page.wait_for_timeout(250)
            frames.append(picture(page))
    durations = [STILL_MS, STILL_MS // 3, *[STEP_MS] * (len(frames) - 3), STILL_MS]
    frames[0].save(
        ROOT / "docs/tour.gif", save_all=True, append_images=frames[1:], duration=durations, loop=0
    )


if __name__ == "__main__":
    main()
