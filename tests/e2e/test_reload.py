"""A reload is all or nothing, and refuses what a start would refuse."""

import grp
import os
import shutil
import signal
import socket
import termios

import pytest
import serial

from tests.harness.clients import ACK, NAK, TIMEOUT, Refused, Rpc, exchange, frame
from tests.harness.daemon import BUILD, Daemon, eventually
from tests.harness.kernel import COMMON, Panel, wiring
from tests.harness.pictures import box, unifont
from tests.harness.users import NOBODY, acting_as, open_to_all
from tests.models.buses import PINS

REFUSED = "keeping the old settings"


def is_served(client):
    try:
        client("ping")
    except (Refused, ConnectionError):
        return False
    return True


def open_port(lab, name="tty"):
    return lab.keep(serial.Serial(str(lab.path / name), timeout=TIMEOUT))


def ask(port, data):
    port.write(data)
    return port.read(1)


@pytest.fixture
def port(lab):
    return lab.port()


@pytest.fixture
def taken(lab):
    return "%s:%d" % lab.keep(socket.create_server(("127.0.0.1", 0))).getsockname()


@pytest.mark.parametrize(
    "flaw, words",
    [
        ("[layer z]\ntcp = TAKEN\n", "in use"),
        ("[layer z]\nsocket = {dir}/lcd.conf\n", "not a socket"),
        ("[layer z]\npty = {dir}/lcd.conf\n", "not a link"),
        ("[layer z]\nuart = {dir}/lcd.conf\n", "not a serial port"),
        ("[button b]\nline = NOWHERE\n", "NOWHERE"),
        ("", "NOWHERE"),
    ],
    ids="port socket pty uart button panel".split(),
)
def test_a_refused_reload_changes_nothing(lab, kernel, port, taken, flaw, words):
    listen = f"[listen]\ntcp = 127.0.0.1:{port}\npty = {{dir}}/tty\n"
    old = f"{COMMON}{listen}[layer a]\nsize = 1x1\nsocket = {{dir}}/a.sock\n"
    panel = Panel(kernel, "12864g", "spi", gpio=old).start()
    clients = [panel.rpc, lab.keep(Rpc(("127.0.0.1", port))), lab.keep(Rpc(lab.path / "a.sock"))]
    clients[1]("layer_add", "bound", x=2, y=2, width=2, height=2, inverse=True, bound=True)
    line, resets = open_port(lab), panel.synced().hard_resets
    before = panel.layers(), os.readlink(lab.path / "tty")

    lines = COMMON if flaw else "dc = NOWHERE\n"
    more = "encoding = utf-8\n[layer b]\nsocket = {dir}/b.sock\n[service]\nstate = {dir}/other\n"
    new = wiring("12864g", "spi", "rotate = 90\n", lines) + listen + more
    new += flaw.replace("TAKEN", taken)
    said = panel.reload(new)
    assert words in said and REFUSED in said
    assert all(map(is_served, clients))
    assert (panel.layers(), os.readlink(lab.path / "tty")) == before
    assert ask(line, frame(8, 0, 16, 0, "你".encode("gbk"))) == ACK
    assert panel.synced().dots() == box(2, 2, 3, 3) | unifont(0, 16, "你")
    assert panel.chip.hard_resets == resets
    panel.stop()
    assert not (lab.path / "b.sock").exists() and not (lab.path / "other").exists()
    assert words in lab.refusal(new, env=kernel.env)


def test_a_new_encoding_holds_for_connections_that_are_open(lab):
    daemon = lab.daemon("[listen]\npty = {dir}/tty\n")
    client, line, text = daemon.connect(), open_port(lab), frame(8, 0, 0, 0, "你".encode())
    daemon.rpc("layer_add", "bound", bound=True, hidden=True)
    assert (exchange(client, text), ask(line, text)) == (NAK, NAK)
    daemon.reload("[listen]\npty = {dir}/tty\nencoding = utf-8\n")
    assert (exchange(client, text), ask(line, text)) == (ACK, ACK)
    assert "bound" in daemon.layers()


def test_a_new_guard_drops_just_those_whom_it_shuts_out(lab, port):
    listen = f"[listen]\ntcp = 127.0.0.1:{port}\n"
    guarded = listen + "token-file = {dir}/token\n"
    daemon = lab.daemon(listen)

    def join(source=None):
        client = lab.keep(Rpc(("127.0.0.1", port), source))
        client("login", "first token")
        return client

    near, far = join(), join("127.0.0.2")
    daemon.reload(listen + "allow = 127.0.0.1\n")
    assert (is_served(near), is_served(far)) == (True, False)
    (lab.path / "token").write_text("first token")
    daemon.reload(guarded)
    assert not is_served(near)
    holder = join()
    daemon.reload(guarded + "allow = 127.0.0.0/8\n")
    assert is_served(holder)
    (lab.path / "token").write_text("other token")
    daemon.reload(guarded)
    assert not is_served(holder)

    waiting = lab.keep(Rpc(("127.0.0.1", port)))
    eventually(lambda: daemon.rpc("status")["clients"] == 2)
    daemon.reload(listen)
    assert is_served(waiting)


def test_a_new_group_drops_just_those_who_are_not_in_it(lab):
    open_to_all(lab)
    config = "[listen]\npty = {dir}/tty\ngroup = %s\n"
    daemon = lab.daemon(config % "root")
    with acting_as(lab, 1001):
        outsider = daemon.client()
    daemon.socket.chmod(0o666)
    with acting_as(lab, 1002, NOBODY):
        member = daemon.client()
    assert is_served(outsider) and is_served(member)
    daemon.reload(config % grp.getgrgid(NOBODY).gr_name)
    assert list(map(is_served, (daemon.rpc, member, outsider))) == [True, True, False]
    for path in (daemon.socket, lab.path / "tty"):
        assert (path.stat().st_gid, path.stat().st_mode & 0o777) == (NOBODY, 0o660)


def test_a_port_and_a_pty_can_move_to_another_section(lab, port, taken):
    keys = f"tcp = 127.0.0.1:{port}\npty = {{dir}}/tty\n"
    layer = "[layer a]\nat = 8,8\nsize = 2x2\n"
    daemon = lab.daemon(f"[listen]\n{keys}{layer}")
    client, line = lab.keep(Rpc(("127.0.0.1", port))), open_port(lab)
    assert REFUSED in daemon.reload(f"[listen]\ntcp = {taken}\n{layer}{keys}")
    assert is_served(client)
    assert "reloaded" in daemon.reload(layer + keys)
    assert not is_served(client)
    assert lab.keep(Rpc(("127.0.0.1", port)))("hello")["layer"] == "a"
    assert ask(line, frame(7, 1)) == ACK
    assert daemon.dots() == box(8, 8, 9, 9)


def test_a_port_can_change_its_address(lab, port, taken):
    narrow, wide = (
        f"[listen]\nallow = 127.0.0.0/8\ntcp = {host}:{port}\n" for host in ("127.0.0.1", "0.0.0.0")
    )
    daemon = lab.daemon(narrow)
    first = lab.keep(Rpc(("127.0.0.1", port)))
    first("ping")
    assert REFUSED in daemon.reload(f"{wide}[layer a]\ntcp = {taken}\n")
    assert is_served(lab.keep(Rpc(("127.0.0.1", port))))
    assert "reloaded" in daemon.reload(wide)
    second = lab.keep(Rpc(("127.0.0.2", port)))
    assert is_served(first) and is_served(second)
    assert "reloaded" in daemon.reload(narrow)
    assert is_served(first) and not is_served(second)


def test_a_socket_and_a_pty_can_swap_their_paths(lab, taken):
    config = "[layer a]\nsocket = {dir}/%s\npty = {dir}/%s\n"
    daemon = lab.daemon(config % ("one", "two"))
    client, line = lab.keep(Rpc(lab.path / "one")), open_port(lab, "two")
    client("ping")
    assert REFUSED in daemon.reload(config % ("two", "one") + f"[layer b]\ntcp = {taken}\n")
    assert is_served(client) and is_served(lab.keep(Rpc(lab.path / "one")))
    assert ask(line, frame(0)) == ask(open_port(lab, "two"), frame(0)) == ACK
    assert "reloaded" in daemon.reload(config % ("two", "one"))
    assert is_served(lab.keep(Rpc(lab.path / "two")))
    assert ask(open_port(lab, "one"), frame(0)) == ACK


def test_a_uart_can_change_its_rate_and_pass_to_the_panel_and_back(lab):
    host, board = os.openpty()
    lab.callback(os.close, host)
    lab.callback(os.close, board)
    listener = f"[listen]\nuart = {os.ttyname(board)}\n"
    daemon = lab.daemon(listener)
    daemon.reload(listener + "baud = 9600\n")
    eventually(lambda: termios.tcgetattr(board)[5] == termios.B9600)
    assert "reloaded" in daemon.reload(f"[panel]\nmodel = 9251-232\ndevice = {os.ttyname(board)}\n")
    assert "reloaded" in daemon.reload(listener)
    os.write(host, frame(10, 0, 3, 4))
    eventually(lambda: daemon.dots() == {(3, 4)})


def test_a_line_can_pass_from_the_panel_to_a_button_and_back(kernel):
    panel = Panel(kernel, "12864g", "spi").start()
    kernel.add_input(PINS["reset"])
    button = f"dc = {PINS['dc']}\n[button b]\nline = {PINS['reset']}\n"
    assert "reloaded" in panel.reload(wiring("12864g", "spi", gpio=button))
    assert "reloaded" in panel.reload(wiring("12864g", "spi"))
    panel.rpc("points", [[1, 2]])
    assert panel.synced().dots() == {(1, 2)}


def test_many_fonts_of_ones_own_do_not_stop_the_next_start(lab):
    daemon = lab.daemon()
    (lab.path / "own").mkdir()
    for i in range(40):
        shutil.copy(BUILD / "fonts/6x8.lcdfont", lab.path / f"own/own{i}.lcdfont")
    assert "reloaded" in daemon.reload("[service]\nfonts = {dir}/own\n")
    daemon.stop()
    daemon.start().rpc("text", 0, 0, "mine", font="own39")


@pytest.fixture
def held_up(lab, kernel):
    """A daemon in the middle of a reload, since the flush before it has not returned."""
    panel = Panel(kernel, "12864g", "spi").start()
    panel.synced()
    flushes = panel.counter("flushes")
    kernel.set(hang=True)
    lab.callback(kernel.set, hang=False)
    panel.rpc("points", [[1, 2]])
    eventually(lambda: panel.counter("flushes") > flushes)
    layer = "[layer a]\nat = 9,9\nsocket = {dir}/a.sock\n"
    panel.configure(wiring("12864g", "spi", "rotate = 90\n") + layer)
    panel.process.send_signal(signal.SIGHUP)
    eventually((lab.path / "a.sock").exists)
    assert (panel.panel("width"), list(panel.layers())) == (128, ["base"])
    return panel


def test_a_second_sighup_waits_for_the_first(held_up, kernel):
    held_up.configure(wiring("12864g", "spi", "rotate = 180\n"))
    held_up.process.send_signal(signal.SIGHUP)
    held_up.rpc("ping")
    kernel.set(hang=False)
    eventually(lambda: held_up.log.count("reloaded") == 2)
    assert (held_up.synced().dots(), list(held_up.layers())) == ({(126, 61)}, ["base"])


def test_a_sigterm_lets_the_reload_end_and_loses_nothing(held_up, kernel, lab):
    held_up.process.terminate()
    kernel.set(hang=False)
    assert held_up.process.wait(TIMEOUT) == 0
    assert not (lab.path / "a.sock").exists()
    assert held_up.start().dots() == {(1, 2)}


@pytest.fixture(params=["reload", "restart"])
def reconfigure(request):
    def restart(daemon, config):
        daemon.stop()
        daemon.configure(config)
        daemon.start()

    return restart if request.param == "restart" else Daemon.reload


def test_a_clients_backlight_level_holds_until_the_configured_one_changes(lab, reconfigure):
    daemon = lab.daemon("[backlight]\nlevel = 50\n")
    daemon.rpc("backlight", 20)
    for configured, shown in [(50, 20), (80, 80), (50, 50)]:
        reconfigure(daemon, f"[backlight]\nlevel = {configured}\n")
        assert daemon.panel("backlight") == shown


def test_the_first_page_follows_one_that_is_no_longer_declared(lab, reconfigure):
    a, b, c = (f"[layer {name}]\ndwell = 600\n" for name in "abc")
    daemon = lab.daemon(a + b + c)
    daemon.rpc("page", name="b")
    reconfigure(daemon, a + c)
    assert [name for name, layer in daemon.layers().items() if layer["visible"]] == ["a"]
