"""Backpacks of each kind and at each I2C clock, slow chips, and the WS0010."""

import pytest

from tests.harness.daemon import eventually, run
from tests.harness.kernel import Panel, hd44780_lines, wiring
from tests.models.hd44780 import Backpack, Hd44780, Lines
from tests.models.mcp230xx import BACKPACK, PLATE, SEPARATE_BANKS, Mcp230xx
from tests.models.ws0010 import Ws0010

SPARE = ["key"] * 8
OTHER = "d4 d5 d6 d7 e rw rs backlight".split()
BOARDS = {
    "mcp23008": ("backpack = mcp23008", BACKPACK),
    "plate": ("backpack = MCP23017", PLATE),
    "port a": ("backpack = mcp23017\nbackpack-port = a", BACKPACK + SPARE),
    "rewired": (f"backpack = mcp23017\nbackpack-pins = {', '.join(OTHER)}", SPARE + OTHER),
}
WRITE_BYTE_DATA = 0x100000


def make(kernel, wire, keys="", model="hd44780"):
    kernel.set(i2c_hz=round(1e9 / getattr(wire, "bit_ns", 1e4)))
    bus, gpio = ("6800", hd44780_lines(wire.count)) if isinstance(wire, Lines) else ("i2c", "")
    keys = f"max-fps = 1000\nreset-delay = 0\n{keys}"
    return Panel(kernel, model, bus, keys, gpio, chip=wire.chip, wire=wire)


def on_board(kernel, board, keys="", **options):
    wire = Mcp230xx(Hd44780(), BOARDS[board][1], **options)
    return make(kernel, wire, f"{BOARDS[board][0]}\n{keys}")


def type_rows(panel, rng):
    rows = ["".join(rng.choices("ABxy01 :%", k=16)) for _ in range(2)]
    panel.rpc("text", 0, 0, "\n".join(rows))
    return rows


def assert_shows_text(panel, rng):
    for _ in range(3):
        rows = type_rows(panel, rng)
        assert panel.synced().text() == rows


def publish_clock(kernel, hz, folder="sys/bus/i2c/devices/i2c-1"):
    kernel.write(f"{folder}/of_node/clock-frequency", "").write_bytes(hz.to_bytes(4, "big"))


def bytes_for_a_cell(panel):
    panel.rpc("text", 0, 0, "." * 16)
    one = panel.cost(lambda: panel.rpc("text", 0, 0, "#"))[0]
    return panel.cost(lambda: panel.rpc("text", 0, 0, "@@"))[0] - one


@pytest.mark.parametrize("hz, size", [(100_000, 4), (200_000, 5), (400_000, 6), (1_000_000, 9)])
def test_a_slow_chip_keeps_up_at_the_clock_of_the_device_tree(kernel, rng, hz, size):
    publish_clock(kernel, hz)
    panel = make(kernel, Backpack(Hd44780(), i2c_hz=hz)).start()
    assert_shows_text(panel, rng)
    assert bytes_for_a_cell(panel) == size


def test_a_channel_of_a_multiplexer_has_the_clock_of_its_bus(kernel, rng):
    publish_clock(kernel, 400_000, "sys/devices/i2c-0")
    channel = kernel.write("sys/devices/i2c-0/i2c-1/mux_device", "").parent
    kernel.write("sys/bus/i2c/devices/other", "").with_name("i2c-1").symlink_to(channel)
    assert_shows_text(make(kernel, Backpack(Hd44780(), i2c_hz=400_000)).start(), rng)


def test_a_key_gives_the_clock_of_another_board(kernel, rng):
    wire = Backpack(Hd44780(), i2c_hz=400_000)
    assert_shows_text(make(kernel, wire, "i2c-clock = 400000").start(), rng)


@pytest.mark.parametrize("wires", [Backpack, Lines])
def test_a_key_suits_a_slower_clone(kernel, rng, wires):
    chip = Hd44780()
    chip.BYTE_NS, chip.SLOW_NS = 5 * chip.BYTE_NS, 5 * chip.SLOW_NS
    assert_shows_text(make(kernel, wires(chip), "byte-time = 265").start(), rng)


def test_e_has_a_wide_margin_on_gpio(kernel, rng):
    wire = Lines(Hd44780())
    wire.SHORTEST_NS = 4000
    assert_shows_text(make(kernel, wire).start(), rng)


@pytest.mark.parametrize("hz", [100_000, 1_000_000])
@pytest.mark.parametrize("board", BOARDS)
def test_an_mcp_shows_text_and_switches_the_light(kernel, rng, board, hz):
    publish_clock(kernel, hz)
    panel = on_board(kernel, board, i2c_hz=hz).start()
    assert_shows_text(panel, rng)
    assert all(panel.wire.lit)
    panel.rpc("backlight", 0)
    assert_shows_text(panel, rng)
    assert not any(panel.wire.lit)


@pytest.mark.parametrize("board, size", [("mcp23008", 4), ("plate", 8)])
def test_an_mcp_takes_an_update_in_one_transfer(kernel, board, size):
    panel = on_board(kernel, board).start()
    assert bytes_for_a_cell(panel) == size
    assert panel.cost(lambda: panel.rpc("text", 0, 0, "12:35:00"))[1] == 1


@pytest.mark.parametrize(
    "adapter", [{"smbus_only": True}, {"i2c_longest": 20}, {"i2c_funcs": WRITE_BYTE_DATA}], ids=str
)
@pytest.mark.parametrize("board", ["mcp23008", "plate"])
def test_an_mcp_works_on_a_tight_adapter(kernel, rng, board, adapter):
    kernel.set(**adapter)
    assert_shows_text(on_board(kernel, board).start(), rng)


def test_an_mcp_is_refused_on_an_adapter_that_sends_single_bytes(kernel):
    kernel.set(i2c_funcs=0x40000)
    panel = on_board(kernel, "mcp23008").start()
    eventually(lambda: "use another adapter" in panel.log)


def test_an_mcp23017_starts_from_another_programs_numbering(kernel, rng):
    panel = on_board(kernel, "plate")
    panel.wire.configuration = SEPARATE_BANKS
    assert_shows_text(panel.start(), rng)


@pytest.mark.parametrize("board", ["mcp23008", "plate"])
def test_a_refresh_mends_an_mcp_after_a_power_cut(kernel, rng, board):
    panel = on_board(kernel, board, "refresh = 1").start()
    rows = type_rows(panel, rng)
    eventually(lambda: panel.counter("refreshes"))
    assert panel.synced().blackouts == 0
    panel.chip.lose_power()
    panel.wire.lose_power()
    eventually(lambda: kernel.catch_up() and panel.chip.cells() and panel.chip.text() == rows)


@pytest.mark.parametrize(
    "keys, warns",
    [("address = 0x20", True), ("address = 0x20\nbackpack = pcf8574", False), ("", False)],
)
def test_the_address_of_an_mcp_brings_advice_until_the_chip_is_named(kernel, keys, warns):
    panel = make(kernel, Mcp230xx(Hd44780(), BACKPACK), keys).start()
    assert ("set backpack = mcp23008" in panel.log) == warns
    assert "is valid" in run("lcdmuxd", "--check", "--config", panel.config)


@pytest.mark.parametrize(
    "bus, keys, cause",
    [("6800", "backpack = mcp23008", "on bus i2c"), ("i2c", "backpack-port = a", "two ports")],
)
def test_a_backpack_key_that_cannot_apply_is_refused(lab, bus, keys, cause):
    assert cause in lab.refusal(wiring("hd44780", bus, keys))


WS0010_WIRES = {"backpack": Backpack, "4": Lines, "8": lambda chip: Lines(chip, 8)}


@pytest.mark.parametrize("half", ["cold", None, 0x0, 0x2, 0x3, 0xC])
@pytest.mark.parametrize("wires", WS0010_WIRES)
def test_a_ws0010_starts_cold_or_warm(kernel, rng, wires, half):
    chip = Ws0010()
    if half != "cold":
        chip.eight_bits, chip.half, chip.graphics, chip.table = False, half, True, 1
    assert_shows_text(make(kernel, WS0010_WIRES[wires](chip), model="ws0010").start(), rng)


def test_a_refresh_gets_a_ws0010_in_step_with_no_flash(kernel, rng):
    panel = make(kernel, Lines(Ws0010()), "refresh = 1", "ws0010").start()
    rows = type_rows(panel, rng)
    chip = panel.synced()
    chip.half, chip.shift, chip.powered, chip.blackouts = 0x8, 3, False, 0
    eventually(lambda: kernel.catch_up() and chip.cells() and chip.text() == rows)
    assert chip.blackouts == 0
