"""The Python module among threads and signals, and across restarts of the daemon."""

import select
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import lcdmux
from tests.harness.clients import TIMEOUT
from tests.harness.daemon import eventually


@pytest.fixture(params=[False, True], ids=["plain", "reconnecting"])
def lcd(request, daemon):
    with lcdmux.connect(daemon.socket, timeout=TIMEOUT, reconnect=request.param) as display:
        yield display


@pytest.fixture
def lasting(daemon):
    with lcdmux.connect(daemon.socket, timeout=TIMEOUT, reconnect=True) as display:
        yield display


def test_each_thread_gets_its_own_replies_while_another_waits_for_events(daemon, lcd):
    def count(name):
        lcd.bar(0, 0, 9, 9, 0, name=name)
        for value in range(50):
            lcd.set({name: value})
            assert lcd.widget_list(name=name)[0]["value"] == value

    lcd.grab()
    with ThreadPoolExecutor(5) as pool:
        event = pool.submit(lcd.next_event, TIMEOUT)
        list(pool.map(count, "abcd"))
        daemon.rpc("key", "up")
        assert event.result().data["name"] == "up"


def test_a_batch_holds_only_its_own_threads_calls(daemon, lcd):
    with ThreadPoolExecutor() as pool, lcd.batch():
        lcd.points([(1, 1)])
        pool.submit(lcd.points, [(2, 2)]).result()
        assert daemon.dots() == {(2, 2)}
    assert daemon.dots() == {(1, 1), (2, 2)}


def test_closing_ends_another_threads_wait(lcd):
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(lcd.next_event, TIMEOUT)
        lcd.ping()
        lcd.close()
        assert isinstance(waiting.exception(), lcdmux.Disconnected)


def test_a_signal_handler_may_call_while_its_thread_waits(lab, lcd):
    lab.callback(
        signal.signal, signal.SIGUSR1, signal.signal(signal.SIGUSR1, lambda *_: lcd.key("up"))
    )
    lcd.grab()
    threading.Timer(0.05, signal.pthread_kill, (threading.get_ident(), signal.SIGUSR1)).start()
    assert lcd.next_event(TIMEOUT).data["name"] == "up"


def test_reserved_events_and_the_others_do_not_mix(daemon, lcd):
    lcd.grab()
    with lcd._channel.reserve(lambda event: event.data["name"] == "up") as next_up:
        for name in "down", "up", "left":
            lcd.key(name)
        lcd.ping()
        assert [e.data["name"] for e in lcd.events(timeout=0)] == ["down"] * 2 + ["left"] * 2
        assert [e.data["name"] for e in iter(lambda: next_up(0), None)] == ["up"] * 2


def test_layers_and_their_contents_return_while_the_program_sleeps(daemon, lasting):
    layer = lasting.layer("meter", y=8)
    with layer.batch():
        layer.text(0, 0, "Load")
        layer.bar(0, 16, 60, 8, 0, name="level")
        layer.graph(0, 24, 60, 16, name="history")
    for value in range(0, 90, 9):
        lasting.set(level=value, history=value)
        layer.text(64, 0, f"{value:2}")
    layer.configure(x=3)
    lasting.layer("gone").remove()
    before = daemon.dots()
    daemon.stop()
    daemon.start()
    eventually(lambda: daemon.dots() == before)
    assert list(daemon.layers()) == ["base", "meter"] and daemon.layers()["meter"]["bound"]


def test_drawing_goes_on_while_the_daemon_is_away_and_reports_wait(daemon, lasting):
    layer = lasting.layer("top")
    daemon.stop()
    layer.points([(4, 5)])
    assert lasting.next_event(0) is None
    with ThreadPoolExecutor() as pool:
        layers = pool.submit(lasting.layer_list)
        daemon.start()
        assert [each["name"] for each in layers.result()] == ["base", "top"]
    assert daemon.dots() == {(4, 5)}


def test_a_report_gives_up_after_the_timeout(daemon):
    with lcdmux.connect(daemon.socket, reconnect=True) as lcd:
        daemon.stop()
        lcd._channel.channel.timeout = 0.01
        with pytest.raises(lcdmux.Disconnected, match="start lcdmuxd"):
            lcd.status()


def test_grabs_subscriptions_and_the_descriptor_outlast_a_restart(daemon, lasting):
    lasting.layer("top").grab()
    lasting.subscribe("visibility")
    descriptor = lasting.fileno()
    daemon.kill()
    daemon.start()
    lasting.ping()
    daemon.rpc("key", "up")
    daemon.rpc("layer_set", "top", hidden=True)
    assert select.select([descriptor], [], [], TIMEOUT)[0]
    events = lasting.events(timeout=TIMEOUT)
    assert next(e for e in events if e.kind == "key").data["name"] == "up"
    assert next(e for e in events if e.data.get("visible") is False).data["name"] == "top"


def test_a_login_is_repeated(lab):
    address = f"127.0.0.1:{lab.port()}"
    (lab.path / "token").write_text("open sesame\n")
    daemon = lab.daemon(f"[listen]\ntcp = {address}\ntoken-file = {{dir}}/token\n")
    with lcdmux.connect(address, token="open sesame", reconnect=True) as lcd:
        daemon.stop()
        daemon.start()
        lcd.points([(1, 2)])
        assert daemon.dots() == {(1, 2)}


def test_what_is_erased_while_the_daemon_is_away_does_not_return_from_its_state(lab):
    daemon = lab.daemon("[service]\nstate = {dir}/lcd.state\n")
    with lcdmux.connect(daemon.socket, reconnect=True) as lcd:
        kept = lcd.layer("kept", bound=False, y=8)
        lcd.points([(1, 1)])
        daemon.stop()
        assert daemon.state.exists()
        with lcd.batch():
            lcd.clear()
            lcd.points([(2, 2)])
        kept.remove()
        daemon.start()
        lcd.ping()
        assert daemon.dots() == {(2, 2)} and list(daemon.layers()) == ["base"]
