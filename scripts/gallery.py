"""gallery.py FILE [--all]: runs the example layouts on virtual panels, and saves one picture.

Without --all, it is the README's picture. With it, each layout is on each of the panels.
"""

import io
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageDraw

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
BUILD = Path(os.environ["LCDMUX_BUILD"])
PITCH = 3  # Pixels from one dot to the next.
BORDER = 10
GAP = 14


class Panel(NamedTuple):
    keys: str
    background: str
    ink: str
    unlit: str
    has_cells: bool = False


def oled(model: str, width: int, height: int, ink: str) -> Panel:
    return Panel(f"model={model}\nwidth={width}\nheight={height}", "#05070a", ink, "#0c1016")


def characters(columns: int, rows: int) -> Panel:
    keys = f"model=hd44780\ncolumns={columns}\nrows={rows}"
    return Panel(keys, "#a5c83a", "#16240a", "#9abc34", has_cells=True)


PANELS = {
    "128x32": oled("ssd1306", 128, 32, "#f2f6ff"),
    "128x64": oled("ssd1306", 128, 64, "#8fe3ff"),
    "256x64": oled("ssd1322", 256, 64, "#ffc94a"),
    "20x4": characters(20, 4),
    "16x2": characters(16, 2),
}
BEST = [
    [("weather", "128x64"), ("nas", "128x64")],
    [("player", "256x64")],
    [("weather", "128x32"), ("16x2", "16x2")],
]


def screenshot(example: str, panel: Panel) -> Image.Image:
    with tempfile.TemporaryDirectory() as folder:
        config, socket = Path(folder, "lcd.conf"), Path(folder, "lcd.sock")
        config.write_text(f"[panel]\nbus=virtual\n{panel.keys}\n")
        command = [str(BUILD / "lcdmuxd"), f"--config={config}", f"--socket={socket}"]

        def lcdctl(*words: str) -> None:
            subprocess.run([BUILD / "lcdctl", f"--socket={socket}", *words], check=True)

        with subprocess.Popen(command, stderr=subprocess.DEVNULL) as daemon:
            try:
                while not socket.exists() and daemon.poll() is None:
                    time.sleep(0.02)
                lcdctl("batch", f"{EXAMPLES / example}.layout")
                lcdctl("set", "--json", f"{EXAMPLES / example}.json")
                lcdctl("screenshot", f"{folder}/screen.pbm")
            finally:
                daemon.terminate()
        return Image.open(io.BytesIO(Path(folder, "screen.pbm").read_bytes()))


def draw_panel(dots: Image.Image, panel: Panel) -> Image.Image:
    """A character panel has cells of 5x8 dots, with gaps that belong to no cell."""
    row_gap = PITCH if panel.has_cells else 0
    width, height = dots.width * PITCH, dots.height * PITCH + (dots.height - 1) // 8 * row_gap
    picture = Image.new("RGBA", (width + 2 * BORDER, height + 2 * BORDER))
    draw = ImageDraw.Draw(picture)
    draw.rounded_rectangle((0, 0, picture.width - 1, picture.height - 1), 8, panel.background)
    for y in range(dots.height):
        for x in range(dots.width):
            if not (panel.has_cells and x % 6 == 5):
                left, top = BORDER + x * PITCH, BORDER + y * PITCH + y // 8 * row_gap
                colour = panel.unlit if dots.getpixel((x, y)) else panel.ink
                draw.rectangle((left, top, left + PITCH - 1, top + PITCH - 1), colour)
    return picture


def arrange(rows: list[list[Image.Image]]) -> Image.Image:
    """Centres each row on a transparent sheet."""
    widths = [sum(picture.width + GAP for picture in row) - GAP for row in rows]
    heights = [max(picture.height for picture in row) for row in rows]
    sheet = Image.new("RGBA", (max(widths), sum(heights) + GAP * (len(rows) - 1)))
    top = 0
    for row, width, height in zip(rows, widths, heights):
        left = (sheet.width - width) // 2
        for picture in row:
            sheet.paste(picture, (left, top + (height - picture.height) // 2))
            left += picture.width + GAP
        top += height + GAP
    return sheet


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[2:] not in ([], ["--all"]):
        sys.exit(__doc__)
    examples = sorted(path.stem for path in EXAMPLES.glob("*.layout"))
    rows = [[(name, size) for size in PANELS] for name in examples] if sys.argv[2:] else BEST
    pictures = [
        [draw_panel(screenshot(name, PANELS[size]), PANELS[size]) for name, size in row]
        for row in rows
    ]
    arrange(pictures).save(sys.argv[1], optimize=True)


if __name__ == "__main__":
    main()
