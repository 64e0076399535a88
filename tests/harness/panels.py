"""Checks that the model of a panel shows what a client draws."""

from tests.harness.pictures import random_dots


def assert_shows_a_random_picture(panel, rng):
    glass = getattr(panel.chip, "glass", panel.chip)
    dots = random_dots(rng, glass.width, glass.height)
    panel.show(dots)
    assert panel.synced().dots() == dots
    return dots
