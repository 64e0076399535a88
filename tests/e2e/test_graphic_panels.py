"""The ST7565R and ST7567A modules on each of their buses."""

import pytest
from PIL import Image

from tests.harness.clients import ACK, frame
from tests.harness.daemon import eventually
from tests.harness.kernel import COMMON, Panel, pins
from tests.harness.panels import assert_shows_a_random_picture
from tests.harness.pictures import SCREEN, box, moved, of_image, random_dots, small, to_image
from tests.models.buses import PINS
from tests.models.st756x import Glass

PAIRS = [
    (model, bus)
    for model, buses in {
        "tm109": "spi spi-gpio 6800",
        "12864g": "spi spi-gpio 6800 8080",
        "tm550": "spi spi-gpio 6800 8080 i2c",
    }.items()
    for bus in buses.split()
]
DRIVE = {"tm109": (0x23, 0x1F, 0x60), "12864g": (0x25, 0x1A, 0x40), "tm550": (0x23, 0x10, 0x40)}
FAST = "max-fps = 1000\n"


@pytest.mark.parametrize("model, bus", PAIRS)
def test_the_glass_follows_the_scene(kernel, rng, model, bus):
    panel = Panel(kernel, model, bus, FAST).start()
    ratio, contrast, start_line = DRIVE[model]
    manual = [0xE2, 0x2C, 0x2E, 0x2F, ratio, 0x81, contrast, 0xA2, 0xC8, 0xA0, start_line]
    assert panel.synced().commands[:11] == manual
    assert panel.chip.dots() == set()
    dots = assert_shows_a_random_picture(panel, rng)

    panel.rpc("sleep", on=True)
    assert panel.synced().asleep
    panel.rpc("rect", 0, 0, 20, 9, fill=True)
    panel.rpc("invert", True)
    panel.synced()
    panel.rpc("sleep", on=False)
    whole = box(0, 0, 127, panel.chip.glass.height - 1)
    assert panel.synced().dots() == whole - dots - box(0, 0, 20, 9)


@pytest.mark.parametrize("model, bus", [("tm109", "spi"), ("tm550", "i2c")])
def test_random_pairs_of_frames_leave_the_glass_equal_to_the_frame(kernel, rng, model, bus):
    panel = Panel(kernel, model, bus, FAST).start()
    height = panel.chip.glass.height
    whole, dots = box(0, 0, 127, height - 1), assert_shows_a_random_picture(panel, rng)
    for _ in range(40):
        if rng.random() < 0.5:
            dots = moved(dots, 0, rng.choice([-16, -8, -3, -1, 1, 8])) & whole
        dots ^= set(rng.sample(sorted(whole), rng.choice([1, 5, 60, 900])))
        panel.show(dots)
        assert panel.synced().dots() == dots


@pytest.mark.parametrize("bus, calls", [("6800", 2), ("8080", 2), ("spi-gpio", 16)])
def test_gpio_calls_for_each_byte(kernel, bus, calls):
    panel = Panel(kernel, "12864g", bus).start()
    count, _, gpio_calls = panel.cost(lambda: panel.rpc("rect", 0, 0, 127, 7, fill=True))
    assert count == 3 + 128
    assert gpio_calls <= calls * count + 3


def test_the_wire_carries_only_differences(kernel):
    panel = Panel(kernel, "12864g", "spi", FAST).start()

    def cost(*frames):
        return panel.cost(lambda: panel.send(*frames))[:2]

    assert cost(frame(10, 0, 20, 20)) == (3 + 1, 2)
    assert cost(frame(10, 0, 21, 20)) == (1, 1), "the address was already right"
    assert cost(frame(10, 0, 25, 20)) == (4, 1), "a short gap is bridged"
    assert cost(frame(10, 0, 90, 20)) == (1 + 1, 2), "only the column's high half differs"
    assert cost(frame(7, 0), frame(10, 0, 20, 20, 21, 20, 25, 20, 90, 20)) == (0, 0)
    assert cost(frame(13, 1)) == (1, 1)


def test_a_long_clear_and_redraw_in_one_write_is_one_frame(kernel):
    panel = Panel(kernel, "12864g", "spi", FAST).start()
    redraw = [frame(7, 0), *[frame(11, 0, 0, 63, 63, 1)] * 1600, frame(7, 1)]
    panel.send(frame(7, 1))
    # It takes several turns and two reads. On a busy machine one try may outlast the hold.
    assert (0, 0, 0) in (panel.cost(lambda: panel.send(*redraw)) for _ in range(5))


def test_changes_pile_up_while_the_bus_is_busy(kernel):
    panel = Panel(kernel, "12864g", "spi", FAST).start()
    panel.synced()
    kernel.set(hang=True)
    for x in range(100):
        assert panel.send(frame(10, 0, x, 0)) == ACK
    kernel.set(hang=False)
    assert panel.synced().dots() == box(0, 0, 99, 0)
    assert panel.counter("flushes") <= 3


def test_max_fps_limits_the_flushes(kernel):
    panel = Panel(kernel, "12864g", "spi", "max-fps = 1\n").start()
    for x in range(100):
        panel.send(frame(10, 0, x, 0))
    assert panel.synced().dots() == box(0, 0, 99, 0)
    assert panel.counter("flushes") <= panel.rpc("status")["uptime"] + 2


@pytest.mark.parametrize("scroll, cheap", [("yes", True), ("no", False)])
def test_a_scrolled_picture_moves_the_start_line(kernel, rng, scroll, cheap):
    panel = Panel(kernel, "tm109", "spi", f"hardware-scroll = {scroll}\n").start()
    dots = moved(assert_shows_a_random_picture(panel, rng) - box(0, 0, 127, 7), 0, -8)
    count, _, _ = panel.cost(lambda: panel.show(dots))
    assert panel.chip.dots() == dots
    assert (count <= 128 + 4, panel.chip.start_line) == (cheap, 40 if cheap else 32)


def test_an_i2c_frame_is_one_call(kernel, rng):
    panel = Panel(kernel, "tm550", "i2c").start()
    assert panel.cost(lambda: assert_shows_a_random_picture(panel, rng))[1] == 1


@pytest.mark.parametrize(
    "bus, adapter",
    [
        ("spi", {"spi_bufsiz": 64}),
        ("i2c", {"smbus_only": True}),
        ("i2c", {"i2c_most_messages": 1}),
        ("i2c", {"i2c_longest": 20, "i2c_most_messages": 2}),
    ],
    ids=str,
)
def test_tight_adapters_work(kernel, rng, bus, adapter):
    kernel.set(**adapter)
    panel = Panel(kernel, "tm550", bus).start()
    assert_shows_a_random_picture(panel, rng)
    assert panel.counter("faults") == 0


@pytest.mark.parametrize(
    "gpio",
    [
        COMMON + pins(cs="cs"),
        pins(dc="dc"),
        f"chip = /dev/gpiochip0\ndc = PIN{PINS['dc']}\n",
        f"chip = fake-1\ndc = PIN{PINS['dc']}\n",
    ],
    ids=["chip-select", "no-reset", "by-path-and-name", "by-label"],
)
def test_ways_to_wire_spi(kernel, rng, gpio):
    assert_shows_a_random_picture(Panel(kernel, "12864g", "spi", gpio=gpio).start(), rng)
    assert ((1, PINS["dc"]) in kernel.levels) == ("fake-1" in gpio)


def test_a_new_glass_needs_only_keys(kernel, rng):
    keys = (
        "width = 96\nheight = 44\nfirst-column = 4\nstart-line = 9\ncom-reverse = no\n"
        "seg-reverse = yes\nbias = 7\nratio = 6\nbooster = 5\ncontrast = 0x2a\naddress = 0x3f\n"
        "reset-delay = 1\nsettle-delay = 1\n"
    )
    glass = Glass("A", 96, 44, 4, 9, com_reversed=False, seg_reversed=True)
    panel = Panel(kernel, "st7567a", "i2c", keys, glass=glass, address=0x3F).start()
    assert_shows_a_random_picture(panel, rng)
    chip = panel.chip
    assert (chip.bias, chip.ratio, chip.booster, chip.contrast) == (7, 6, 1, 0x2A)


@pytest.mark.parametrize("mirror", ["no", "x", "y"])
@pytest.mark.parametrize("degrees", [0, 90, 180, 270])
def test_rotation_and_mirroring(kernel, degrees, mirror):
    panel = Panel(kernel, "tm550", "spi", f"rotate = {degrees}\nmirror = {mirror}\n").start()
    panel.rpc("text", 1, 2, "Fg", font="6x8")
    image = to_image(small(1, 2, "Fg"), *((32, 128) if degrees % 180 else (128, 32)))
    if mirror != "no":
        image = image.transpose(Image.FLIP_LEFT_RIGHT if mirror == "x" else Image.FLIP_TOP_BOTTOM)
    assert panel.synced().dots() == of_image(image.rotate(-degrees, expand=True))


def test_contrast_is_linear_on_either_side_of_the_panels_own(kernel):
    panel = Panel(kernel, "tm550", "spi", FAST).start()
    for level, sent in {0: 0, 0x10: 8, 0x20: 0x10, 0x30: 0x28, 0x3F: 0x3F}.items():
        panel.send(frame(4, level))
        assert panel.synced().contrast == sent


def test_backlight_on_a_line(kernel):
    gpio = f"{COMMON}[backlight]\nline = PIN20\nactive-low = yes\n"
    panel = Panel(kernel, "12864g", "spi", gpio=gpio).start()
    for frames, level in [([], 0), ([frame(3, 0)], 1), ([frame(3, 1)], 0), ([frame(1)], 1)]:
        panel.send(*frames)
        panel.synced()
        assert kernel.levels[0, 20] == level


@pytest.mark.parametrize("kind, most, half", [("backlight", 255, 128), ("leds", 1, 1)])
def test_backlight_in_a_class(kernel, kind, most, half):
    kernel.write(f"sys/class/{kind}/lamp/max_brightness", f"{most}\n")
    brightness = kernel.write(f"sys/class/{kind}/lamp/brightness", "")
    panel = Panel(kernel, "12864g", "spi", gpio=f"{COMMON}[backlight]\ndevice = lamp\n").start()
    for level, value in [(100, most), (50, half), (0, 0)]:
        panel.rpc("backlight", level)
        panel.synced()
        assert int(brightness.read_text()) == value


def test_a_pwm_that_appears_late_does_not_hold_up_the_picture(kernel):
    gpio = f"{COMMON}[backlight]\npwm = pwmchip0\nchannel = 1\nperiod = 50000\nlevel = 40\n"
    panel = Panel(kernel, "12864g", "spi", gpio=gpio).start()
    assert panel.synced().dots() == set()
    assert "pwmchip0/export" in panel.panel("backlight_fault")

    export = kernel.write("sys/class/pwm/pwmchip0/export", "")
    panel.rpc("clear", fill=True)
    assert panel.synced().dots() == SCREEN
    assert eventually(export.read_text) == "1\n"
    names = ("enable", "period", "duty_cycle")
    files = [kernel.write(f"sys/class/pwm/pwmchip0/pwm1/{name}", "") for name in names]
    panel.rpc("clear")
    panel.synced()
    assert [int(file.read_text()) for file in files] == [1, 50000, 20000]
    assert panel.panel("backlight_fault") is None


@pytest.mark.parametrize("bus", ["spi", "8080"])
def test_a_uc1701_draws_and_sleeps_with_the_usual_drive(kernel, rng, bus):
    panel = Panel(kernel, "uc1701", bus).start()
    panel.show(dots := random_dots(rng, 128, 64))
    assert (panel.synced().dots(), panel.chip.ratio, panel.chip.contrast) == (dots, 3, 0x27)
    panel.rpc("sleep", on=True)
    assert panel.synced().asleep
