"""The status screen, on made-up computers and on this one."""

import itertools
import json
import os
import socket
import subprocess

import pytest

from tests.harness.clients import TIMEOUT
from tests.harness.daemon import SOURCE, Daemon, eventually, run
from tests.harness.pictures import box, box_of
from tests.harness.lcdctl import characters, oled, rows, widgets

SIX = "2001:db8:aaaa:bbbb:cccc:dddd:eeee:ffff"
ZONE, HWMON = "sys/class/thermal/thermal_zone", "sys/class/hwmon/hwmon"
USUAL = {
    "proc/name": "pi",
    "proc/addresses": "lo 127.0.0.1 lo ::1 eth0 192.0.2.17 eth0 fe80::1",
    "proc/stat": "cpu  10 0 2 80 8 0 0 0 5 0\ncpu0 1 1 1 1",
    "proc/meminfo": "MemTotal: 1000 kB\nMemFree: 10 kB\nMemAvailable: 660 kB\n",
    "proc/uptime": f"{3 * 86400 + 4 * 3600 + 59}.5 1.0",
    f"{ZONE}0/type": "cpu-thermal",
    f"{ZONE}0/temp": "47600",
}
CROWDED = {
    "proc/name": "a-long-name-" * 5 + "ends",
    "proc/addresses": f"eth0 198.51.100.200 wlan0 203.0.113.255 eth0 {SIX}",
    "proc/uptime": f"{1234 * 86400 + 23 * 3600}",
    "proc/meminfo": "MemTotal: 1000 kB\nMemAvailable: 0 kB\n",
    f"{ZONE}0/temp": "104000",
}


@pytest.fixture(scope="session")
def preload(tmp_path_factory):
    library = tmp_path_factory.mktemp("computer") / "computer.so"
    run("cc", "-D_GNU_SOURCE", "-shared", "-fPIC", "-o", library, SOURCE / "tests/e2e/computer.c")
    return library


@pytest.fixture
def computer(lab, preload):
    """Gives the environment of the usual computer, with these files changed or, by None, gone."""

    def make(changes=None):
        for name, text in {**USUAL, **(changes or {})}.items():
            if text is not None:
                (lab.path / name).parent.mkdir(parents=True, exist_ok=True)
                (lab.path / "new").write_text(text)
                (lab.path / "new").replace(lab.path / name)
        return {"LD_PRELOAD": str(preload), "COMPUTER": str(lab.path)}

    return make


def values(daemon):
    return {name.split(".")[1]: widget["value"] for name, widget in widgets(daemon).items()}


def start(daemon, env, **options):
    command = daemon.spawn_ctl("sysinfo", "--dwell", 600, env=env, **options)
    eventually(lambda: values(daemon))
    return command


def test_once_shows_the_facts_and_leaves_them(daemon, computer):
    daemon.ctl("sysinfo", "--once", env=computer())
    assert list(daemon.layers()) == ["base", "sysinfo"]
    assert values(daemon) == {
        **{"host": "pi", "address1": "192.0.2.17", "temperature": "48°C", "uptime": "Up 3d 4h"},
        **{"cpu": "12%", "memory": "34%", "disk": "56%"},
        **{"cpu-bar": 12, "memory-bar": 34, "disk-bar": 56},
    }


def test_it_reads_this_computer(daemon):
    daemon.ctl("sysinfo", "--once")
    shown = values(daemon)
    assert shown["host"] == socket.gethostname() and 0 < shown["memory-bar"] <= 100


@pytest.mark.parametrize(
    "size, pages",
    [
        ((16, 2), "pi|10.0.0.1||48°C    Up 3d 4h|CPU  ██████  12%||Mem  ██████  34%|Disk █"),
        ((8, 2), "pi|10.0.0.1||48°C|Up 3d 4h||CPU  12%|Mem  34%||Disk 56%"),
        ((16, 1), "pi||10.0.0.1||48°C    Up 3d 4h||CPU "),
        ((20, 4), "pi|10.0.0.1|48°C        Up 3d 4h|||CPU  █"),
    ],
)
def test_keys_turn_the_pages_of_a_character_panel(lab, computer, size, pages):
    panel = characters(lab, *size)
    start(panel, computer({"proc/addresses": "eth0 10.0.0.1"}))
    seen = []
    for _ in range(len(panel.layers()) - 1):
        seen.append("|".join(rows(panel)))
        assert not panel.rpc("sync") and panel.panel("approximated_cells") == 0
        panel.ctl("key", "right")
    assert "||".join(seen).startswith(pages)


SIZES = [(characters, *size) for size in [(8, 2), (16, 1), (16, 2), (16, 4), (20, 4), (40, 2)]] + [
    (oled, *size) for size in [(128, 64), (128, 32), (96, 16), (72, 40), (64, 48), (64, 32)]
]


@pytest.mark.parametrize("make, across, down", SIZES)
def test_on_every_panel_all_is_shown_whole_and_nothing_overlaps(lab, computer, make, across, down):
    panel = make(lab, across, down)
    start(panel, computer(CROWDED))
    glass = box(0, 0, panel.panel("width") - 1, panel.panel("height") - 1)
    places = []
    for each in widgets(panel).values():
        dots = box_of(each)
        places.append({(each["layer"], dot) for dot in dots})
        assert dots <= glass
        if each["kind"] == "textbox":
            lines = each["value"].split("\n")
            assert 6 * max(map(len, lines)) <= each["width"] and 8 * len(lines) <= each["height"]
    assert not any(a & b for a, b in itertools.combinations(places, 2))
    shown = values(panel)
    assert shown["address3"].replace("\n", "") == SIX and shown["uptime"].startswith("Up 1234d")
    assert (shown["memory"], shown["temperature"]) == ("100%", "104°C")
    assert widgets(panel)["sysinfo.host"]["layer"] == "sysinfo"
    assert (len(panel.layers()) == 2) == ((across, down) == (128, 64))


@pytest.mark.parametrize(
    "addresses, shown",
    [
        ("lo 127.0.0.1 unplugged 192.0.2.1 docker0 172.17.0.1 veth1 fe80::1", ["no network"]),
        ("a 192.0.2.1 b 192.0.2.2 wlan0 192.0.2.3", ["192.0.2.3", "192.0.2.1"]),
        ("a 2001:db8::1 a 2001:db8::2 a 169.254.0.1", ["2001:db8::2"]),
        ("a fe80::1 a 169.254.0.1", ["169.254.0.1"]),
        ("a fe80::1", ["fe80::1"]),
        ("br-0a1b2c3d4e5f 172.18.0.1 br-lan 192.168.1.1", ["192.168.1.1"]),
        ("br-cafe 192.0.2.1 br0 192.0.2.2", ["192.0.2.1", "192.0.2.2"]),
    ],
)
def test_the_most_useful_addresses_are_chosen(daemon, computer, addresses, shown):
    files = {
        "proc/addresses": addresses,
        "proc/net/route": "Iface\tDestination\na\t000200C0\t0\nwlan0\t00000000\t010200C0\n",
        "proc/net/if_inet6": "20010db8000000000000000000000001 02 40 00 01  a\n",
    }
    daemon.ctl("sysinfo", "--once", env=computer(files))
    assert [value for name, value in values(daemon).items() if "address" in name] == shown


@pytest.mark.parametrize(
    "files, shown",
    [
        ({f"{ZONE}0/type": None, f"{ZONE}0/temp": None}, None),
        ({f"{ZONE}0/temp": "-273000"}, None),
        ({f"{ZONE}0/temp": "", f"{HWMON}0/temp1_input": "-5000"}, "-5°C"),
        (
            {f"{ZONE}0/type": "acpi", f"{HWMON}3/name": "k10temp", f"{HWMON}3/temp1_input": "0"},
            "0°C",
        ),
    ],
)
def test_the_processors_sensor_is_preferred_and_none_is_needed(daemon, computer, files, shown):
    daemon.ctl("sysinfo", "--once", env=computer(files))
    assert values(daemon).get("temperature") == shown


def test_what_cannot_be_read_is_not_made_up(daemon, computer):
    gone = dict.fromkeys(["proc/stat", "proc/meminfo", "proc/uptime"])
    daemon.ctl("sysinfo", "--once", env=computer(gone))
    assert [values(daemon)[name] for name in ("cpu", "memory", "uptime")] == ["--", "--", "Up --"]


def test_it_follows_changes_and_drops_pages_that_it_needs_no_more(lab, computer):
    panel = characters(lab)
    start(panel, computer(CROWDED))
    computer()
    eventually(lambda: len(panel.layers()) == 4 and values(panel)["host"] == "pi")
    computer({"proc/stat": "cpu  100 0 2 90 8 0 0 0"})
    eventually(lambda: values(panel)["cpu"] == "90%")


def test_it_waits_for_the_daemon_and_outlives_it(lab, computer):
    daemon = Daemon(lab, "")
    command = daemon.spawn_ctl("sysinfo", env=computer(), stderr=subprocess.PIPE)
    assert b"trying again" in command.stderr.readline()
    for _ in range(2):
        daemon.start()
        eventually(lambda: values(daemon).get("host") == "pi")
        daemon.kill()
    daemon.start()
    eventually(lambda: values(daemon))
    command.terminate()
    assert command.wait(TIMEOUT) == 0
    eventually(lambda: list(daemon.layers()) == ["base"])


def test_too_little_room_is_refused(daemon):
    assert "needs at least 32x8" in daemon.ctl("sysinfo", "--size", "31x8", status=1)


def test_a_page_stays_until_its_long_name_has_scrolled_by(lab, computer):
    panel = characters(lab)
    panel.spawn_ctl("sysinfo", env=computer(CROWDED))
    eventually(lambda: values(panel))
    dwells = [layer["dwell"] for layer in panel.layers().values()]
    assert dwells[1] > 1 + (64 - 16) * 6 / 24 and dwells[-1] == 5


def test_it_comes_back_after_a_clear_and_fits_itself_to_a_new_panel(daemon, computer):
    start(daemon, computer())
    daemon.ctl("clear", "--all")
    eventually(lambda: values(daemon))
    daemon.reload("[panel]\nmodel = cog1602b\nbus = virtual\n")
    eventually(lambda: len(daemon.client()("layer_list")) == 4)


def test_it_starts_beside_a_page_that_another_user_has_left(lab):
    port = lab.port()
    daemon = lab.daemon(f"[listen]\ntcp = 127.0.0.1:{port}\n")
    daemon.ctl("sysinfo", "--once")
    lab.spawn("lcdctl", "--socket", f"127.0.0.1:{port}", "sysinfo")
    eventually(lambda: daemon.layers().get(f"sysinfo.{os.geteuid()}", {}).get("visible"))


def test_once_leaves_a_running_status_screen_as_it_is(daemon):
    running = daemon.spawn_ctl("sysinfo")
    eventually(lambda: "sysinfo" in daemon.layers())
    daemon.ctl("sysinfo", "--once")
    running.kill()
    eventually(lambda: list(daemon.layers()) == ["base"])


def readings(env, *words):
    return json.loads(run("lcdctl", "sysinfo", "--json", "--once", *words, env=env))


def test_json_gives_the_readings_with_no_daemon(computer):
    assert readings(computer()) == {
        **{"host": "pi", "address": "192.0.2.17", "addresses": ["192.0.2.17"], "cpu": 12},
        **{"memory": 34, "disk": 56, "temperature": 47.6},
        **{"uptime": "3d 4h", "uptime_seconds": 3 * 86400 + 4 * 3600 + 59},
    }


def test_json_has_null_for_what_cannot_be_read(computer):
    found = readings(computer({"proc/addresses": "", "proc/stat": None, f"{ZONE}0/temp": None}))
    assert [found[key] for key in ("address", "cpu", "temperature")] == [None] * 3


def test_json_feeds_a_layout_of_ones_own_as_it_runs(lab, daemon, computer):
    daemon.ctl("bar", "--name", "cpu")
    source = lab.spawn("lcdctl", "sysinfo", "--json", env=computer(), stdout=subprocess.PIPE)
    daemon.spawn_ctl("set", "--json", "-", stdin=source.stdout)
    eventually(lambda: widgets(daemon)["cpu"]["value"] == 12)
    computer({"proc/stat": "cpu  100 0 2 90 8 0 0 0"})
    eventually(lambda: widgets(daemon)["cpu"]["value"] == 90)
    assert list(daemon.layers()) == ["base"]


def test_the_interface_and_the_disk_can_be_chosen(lab, computer):
    env = computer({"proc/addresses": "eth0 192.0.2.1 eth01 192.0.2.2 docker0 172.17.0.1"})
    assert readings(env, "--interface", "eth0")["addresses"] == ["192.0.2.1"]
    found = readings(env, "--interface", "eth01,docker0", "--disk", lab.path)
    assert (found["addresses"], found["disk"]) == (["192.0.2.2", "172.17.0.1"], 90)


def test_an_interface_or_a_disk_that_is_not_there_gets_a_warning(lab, daemon, computer):
    words = "sysinfo", "--once", "--interface", "wlan9", "--disk", lab.path / "none"
    said = daemon.spawn_ctl(*words, env=computer(), stderr=subprocess.PIPE).communicate()[1]
    assert b"no 'wlan9' now, only tun0, lo, eth0\n" in said and b"none: No such file" in said
    assert (values(daemon)["address1"], values(daemon)["disk"]) == ("no network", "--")


@pytest.mark.parametrize("count", range(4))
@pytest.mark.parametrize("sensor", ["47600", ""])
def test_nothing_crosses_the_gap_of_a_yellow_and_blue_oled(daemon, computer, count, sensor):
    addresses = " ".join(["a 192.0.2.1", f"a {SIX}", "b 192.0.2.2"][:count])
    files = {"proc/addresses": addresses, f"{ZONE}0/temp": sensor}
    daemon.ctl("sysinfo", "--once", env=computer(files))
    assert all(w["y"] >= 16 or w["y"] + w["height"] <= 16 for w in widgets(daemon).values())


def virtual(lab, width, height):
    return lab.daemon(f"[panel]\nwidth = {width}\nheight = {height}\nmax-fps = 1000\n")


@pytest.mark.parametrize(
    "size, line",
    [((84, 48), 8), ((128, 64), 8), ((128, 128), 12), ((256, 64), 12), ((480, 320), 32)],
)
def test_the_largest_type_is_used_that_fits_one_page_and_gauges_have_icons(
    lab, computer, size, line
):
    panel = virtual(lab, *size)
    start(panel, computer())
    shown, dots = widgets(panel), panel.dots()
    assert len(panel.layers()) == 2 and shown["sysinfo.host"]["height"] == line
    for each in shown.values():
        assert each["x"] + each["width"] <= size[0] and each["y"] + each["height"] <= size[1]
    left, top = shown["sysinfo.host"]["x"], shown["sysinfo.host"]["y"]
    assert dots & box(0, top, left - 1, top + line - 1)


def test_a_strip_scrolls_its_address_and_has_a_page_for_each_reading(lab, computer):
    panel = virtual(lab, 32, 8)
    start(panel, computer(CROWDED))
    shown = widgets(panel)
    assert shown["sysinfo.address1"]["kind"] == shown["sysinfo.uptime"]["kind"] == "marquee"
    assert len({each["layer"] for each in shown.values()}) == len(shown) == 9
    assert shown["sysinfo.memory"]["value"] == "100%" and shown["sysinfo.memory"]["width"] == 24
