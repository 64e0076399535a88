"""Pillow's images to the protocol's rows, and back. Pillow is loaded only when it is needed."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from .errors import Invalid

if TYPE_CHECKING:
    from PIL.Image import Image

# Rows of bits in which 1 is black.
DARK_BITS = "1;I"
MIDDLE_GREY = 128
ALIGNS = ("left", "center", "right")
VALIGNS = ("top", "middle", "bottom")


def to_grey(picture: "Image") -> "Image":
    """Clear pixels count as white, unless all that shows is light: then its shape is drawn."""
    from PIL import Image, ImageOps

    if picture.mode.startswith("I"):
        return picture.convert("I").point(lambda level: level / 257).convert("L")
    coloured = picture.convert("RGBA")
    opacity = coloured.getchannel("A")
    grey = Image.composite(coloured.convert("L"), Image.new("L", picture.size, 255), opacity)
    if opacity.getextrema()[0] < MIDDLE_GREY <= grey.getextrema()[0]:
        return ImageOps.invert(opacity)
    return grey


def in_box(picture: "Image", size: tuple[int, int], align: str, valign: str) -> "Image":
    """The picture on a white box of that size, shrunk in proportion if it is larger."""
    from PIL import Image

    if align not in ALIGNS or valign not in VALIGNS:
        raise Invalid(f"align is one of {ALIGNS}, and valign one of {VALIGNS}", "invalid")
    grey, box = to_grey(picture), Image.new("L", size, 255)
    grey.thumbnail(size)
    left = (box.width - grey.width) * ALIGNS.index(align) // 2
    box.paste(grey, (left, (box.height - grey.height) * VALIGNS.index(valign) // 2))
    return box


def to_bitmap(picture: "Image") -> tuple[int, int, bytes]:
    """Greys are not dithered. For a photograph, pass picture.convert("1")."""
    dots = to_grey(picture).point(lambda level: 255 * (level >= MIDDLE_GREY), "1")
    return dots.width, dots.height, dots.tobytes("raw", DARK_BITS)


def from_frame(frame: Mapping[str, Any]) -> "Image":
    """Takes a screenshot, or the data of a frame event. Set dots are black."""
    from PIL import Image

    return Image.frombytes("1", (frame["width"], frame["height"]), frame["rows"], "raw", DARK_BITS)
