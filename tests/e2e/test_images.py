"""lcdctl image, with files as editors save them."""

import io

import pytest
from PIL import Image

from tests.harness.pictures import box, moved, to_image, unifont

DOTS = unifont(1, 2, "F你")
PICTURE = to_image(DOTS, 27, 19)


def saved(image, kind, **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def on_glass():
    """Black all over, and opaque only where the dots are."""
    image = Image.new("RGBA", PICTURE.size)
    image.putalpha(PICTURE.convert("L").point(lambda grey: 255 - grey))
    return image


def indexed(*palette):
    image = Image.frombytes("P", PICTURE.size, PICTURE.convert("L").point(bool).tobytes())
    image.putpalette(palette)
    return image


XBM = saved(PICTURE.convert("L").point(lambda grey: 255 - grey).convert("1"), "XBM")
DIGITS = "".join(str(int((x, y) in DOTS)) for y in range(19) for x in range(27))
FILES = {
    "png-1-bit": saved(PICTURE, "PNG"),
    "png-rgb": saved(PICTURE.convert("RGB"), "PNG"),
    "png-16-bit": saved(PICTURE.convert("I").point(lambda grey: grey * 140 + 25000), "PNG"),
    "png-alpha": saved(on_glass(), "PNG"),
    "png-palette": saved(indexed(0, 0, 128, 255, 255, 0), "PNG"),
    "png-palette-transparent": saved(indexed(0, 0, 0, 0, 0, 0), "PNG", transparency=1),
    "bmp-1-bit": saved(PICTURE, "BMP"),
    "bmp-palette": saved(indexed(0, 0, 128, 255, 255, 0), "BMP"),
    "bmp-rgb": saved(PICTURE.convert("RGB"), "BMP"),
    "bmp-alpha": saved(on_glass(), "BMP"),
    "jpeg": saved(PICTURE.convert("RGB"), "JPEG", quality=95),
    "jpeg-progressive": saved(PICTURE.convert("L"), "JPEG", quality=95, progressive=True),
    "pbm": saved(PICTURE, "PPM").replace(b"\n", b"\n# made by an editor\n", 1),
    "pbm-plain": f"\ufeffP1\r\n# note\r\n27 19\r\n{DIGITS}\r\n".encode(),
    "xbm": XBM,
    "xbm-utf-16": XBM.decode().replace("\n", " /* é */\r\n").encode("utf-16"),
}


@pytest.mark.parametrize("kind", FILES)
def test_dark_pixels_become_dark_dots(daemon, kind):
    daemon.ctl("image", "-", "--at", "5,3", stdin=FILES[kind])
    assert daemon.dots() == moved(DOTS, 5, 3)


@pytest.mark.parametrize("kind", ["png-rgb", "bmp-rgb", "jpeg", "pbm", "pbm-plain", "xbm"])
def test_half_a_file_is_refused(daemon, kind):
    message = daemon.ctl("image", "-", stdin=FILES[kind][: len(FILES[kind]) * 2 // 3], status=1)
    assert kind.split("-")[0].upper() in message
    assert daemon.dots() == set()


def test_another_format_is_named_as_such(daemon):
    assert "not a PNG, BMP" in daemon.ctl("image", "-", stdin=saved(PICTURE, "GIF"), status=1)


def test_a_large_image_shrinks_in_proportion(daemon):
    daemon.ctl("image", "-", "--at", "0,14", stdin=saved(Image.new("L", (1500, 1000)), "PNG"))
    assert daemon.dots() == box(0, 14, 74, 63)


def test_grey_is_thresholded_or_dithered(daemon):
    grey = saved(Image.new("L", (64, 64), 191), "PNG")
    counts = []
    for options in ([], ["--threshold", 200], ["--dither"]):
        daemon.ctl("image", "-", *options, stdin=grey)
        counts.append(len(daemon.dots()))
    assert counts == [0, 4096, pytest.approx(1024, rel=0.05)]
