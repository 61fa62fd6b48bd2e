"""Record the README's animation, docs/tour.gif, from Play."""

import io
import math
import tempfile
from pathlib import Path
from typing import Any

from PIL import Image, ImageDraw

from maxcut_core.offline.files import app_file
from maxcut_core.teaching.play import play_data
from tests.support.server import ROOT, chromium

WIDTH, HEIGHT = 1240, 640
FRAME_MS = 60
_PAGE = "<style>body{padding:16px 24px;font-size:15px;--play-margin:32px}</style>"

Point = tuple[float, float]


class Recording:
    """The page's clock moves only with the frames, so every recording is as smooth."""

    def __init__(self, page: Any) -> None:
        self.page = page
        self.pointer: Point = (WIDTH * 0.33, HEIGHT * 0.8)
        self.frames: list[Image.Image] = []
        self.durations: list[int] = []

    def shoot(self, milliseconds: int = FRAME_MS) -> None:
        self.page.clock.run_for(FRAME_MS)
        frame = Image.open(io.BytesIO(self.page.screenshot())).convert("RGB")
        x, y = self.pointer
        arrow = [(x, y), (x, y + 19), (x + 5, y + 14), (x + 13, y + 14)]
        ImageDraw.Draw(frame).polygon(arrow, fill="black", outline="white")
        self.frames.append(frame)
        self.durations.append(milliseconds)

    def watch(self, frames: int = 8, then_ms: int = 900) -> None:
        for _ in range(frames):
            self.shoot()
        self.shoot(then_ms)

    def middle(self, selector: str) -> Point:
        box = self.page.locator(selector).first.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def point_at(self, point: Point) -> None:
        self.pointer = point
        self.page.mouse.move(*point)
        self.shoot()

    def move(self, selector: str, frames: int = 4) -> None:
        (x, y), (to_x, to_y) = self.pointer, self.middle(selector)
        for frame in range(1, frames + 1):
            share = math.sin(math.pi / 2 * frame / frames)
            self.point_at((x + share * (to_x - x), y + share * (to_y - y)))

    def click(self, selector: str) -> None:
        self.move(selector)
        self.page.mouse.click(*self.pointer)
        self.shoot(200)

    def turn(self, selector: str, degrees: int, frames: int) -> None:
        """Drag it round the centre of the vectors' picture."""
        self.move(selector)
        centre = complex(*self.middle(".mc-origin"))
        arm = complex(*self.pointer) - centre
        self.page.mouse.down()
        for frame in range(1, frames + 1):
            point = centre + arm * 1j ** (degrees / 90 * frame / frames)
            self.point_at((point.real, point.imag))
        self.shoot(700)
        self.page.mouse.up()

    def save(self, path: Path) -> None:
        """With one palette, so that a frame need only hold what has changed."""
        some = self.frames[:: len(self.frames) // 5]
        sheet = Image.new("RGB", (WIDTH, HEIGHT * len(some)))
        for place, frame in enumerate(some):
            sheet.paste(frame, (0, HEIGHT * place))
        palette = sheet.quantize(127, Image.Quantize.MAXCOVERAGE, kmeans=1)
        first, *rest = (f.quantize(palette=palette, dither=Image.Dither.NONE) for f in self.frames)
        first.save(path, save_all=True, append_images=rest, duration=self.durations, loop=0)


def tour(recording: Recording) -> None:
    recording.shoot(1200)
    recording.turn(".mc-knob", 70, 10)
    for ends in ((5, 10), (0, 10)):  # the second lifts the vectors onto a sphere
        for vertex in ends:
            recording.click(f".mc-play-graph [data-vertex='{vertex}']")
        recording.watch()
    recording.turn(".mc-knob", -40, 8)
    recording.click("text=Draw 1,000 hyperplanes")
    recording.shoot(1800)
    recording.click("text=Why is this a bound?")
    recording.shoot(3000)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        file = Path(folder, "play.html")
        file.write_text(app_file("Play", "play/main.js", play_data()) + _PAGE, encoding="utf-8")
        page = browser.new_page(viewport={"width": WIDTH, "height": HEIGHT})
        page.clock.install(time=0)
        page.goto(file.as_uri())
        page.locator(".mc-knob").first.wait_for()
        page.clock.pause_at(600)
        recording = Recording(page)
        tour(recording)
    recording.save(ROOT / "docs/tour.gif")


if __name__ == "__main__":
    main()
