"""One client, or many, cannot shut out another."""

import grp
import contextlib
import os
import select
import resource
import time

import msgpack
import pytest

from tests.harness.clients import ACK, NAK, Refused, Rpc, connect, exchange, frame, read_exactly
from tests.harness.daemon import eventually
from tests.harness.users import acting_as

TOKEN = "correct-horse-battery"
GUARDED = "token-file = {dir}/token\n"


@pytest.fixture(autouse=True)
def many_descriptors():
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if hard < 4096:
        pytest.skip("the limit on descriptors is too low for a crowd")
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, 4096), hard))
    yield
    resource.setrlimit(resource.RLIMIT_NOFILE, (soft, hard))


def listen(lab, keys="", descriptors="1024:4096"):
    port = ("127.0.0.1", lab.port())
    (lab.path / "token").write_text(TOKEN)
    group = grp.getgrgid(os.getegid()).gr_name
    config = f"[listen]\ngroup = {group}\ntcp = 127.0.0.1:{port[1]}\n{keys}"
    return lab.daemon(config, wrapper=["prlimit", f"--nofile={descriptors}"]), port


def count_served(lab, address, count, source=None):
    """Connects until it is refused. The connections stay."""
    for served in range(count):
        try:
            lab.keep(Rpc(address, source))("ping")
        except (Refused, ConnectionError):
            return served
    return count


def test_one_user_has_256_connections_and_is_told_so(lab):
    daemon, _ = listen(lab)
    assert count_served(lab, daemon.socket, 300) == 255
    with pytest.raises(Refused, match="limit: too many clients"):
        daemon.client()("ping")
    assert exchange(daemon.connect(), frame(0)) == NAK
    assert "too many clients" in daemon.ctl("clear", status=1)
    daemon.rpc.close()
    eventually(lambda: count_served(lab, daemon.socket, 1))


def test_tcp_has_512_connections_and_takes_none_from_local_users(lab):
    daemon, port = listen(lab)
    assert [count_served(lab, port, 300, f"127.0.0.{i}") for i in (2, 3, 4)] == [256, 256, 0]
    assert count_served(lab, daemon.socket, 300) == 255


def test_all_other_users_together_leave_root_its_own(lab):
    daemon, port = listen(lab)
    for uid, room in [(1001, 256), (1002, 256), (1003, 256), (1004, 0)]:
        with acting_as(lab, uid):
            assert count_served(lab, daemon.socket, 300) == room
    assert count_served(lab, port, 300) == 256
    assert count_served(lab, daemon.socket, 300) == 255


@pytest.mark.parametrize("limit", [64, 256, 600])
def test_few_descriptors_are_shared_out(lab, limit):
    daemon, port = listen(lab, descriptors=limit)
    assert sum(count_served(lab, port, 300, f"127.0.0.{i}") for i in (2, 3, 4)) > limit / 3
    for _ in range(40):
        lab.keep(connect(port))
    if not os.geteuid():
        for uid in (1001, 1002):
            with acting_as(lab, uid):
                assert count_served(lab, daemon.socket, 300 if uid == 1001 else 1)
    daemon.ctl("fill")
    eventually(daemon.state.exists)
    assert "raise LimitNOFILE" in daemon.log


def test_with_no_descriptor_at_all_a_newcomer_is_turned_away(lab):
    daemon, _ = listen(lab)
    held = {int(fd) for fd in os.listdir(f"/proc/{daemon.process.pid}/fd")}
    lowest_free = min(set(range(99)) - held)
    resource.prlimit(daemon.process.pid, resource.RLIMIT_NOFILE, (lowest_free, 4096))
    assert read_exactly(daemon.connect(), 1) == b""
    daemon.rpc("ping")
    resource.prlimit(daemon.process.pid, resource.RLIMIT_NOFILE, (4096, 4096))
    assert daemon.send(frame(0)) == ACK


@pytest.mark.parametrize("descriptors", [4096, 128])
def test_silent_connections_make_way_for_one_that_has_the_token(lab, descriptors):
    daemon, port = listen(lab, GUARDED, descriptors)
    early = lab.keep(Rpc(port))
    early("login", TOKEN)
    for i in range(800):
        lab.keep(connect(port, f"127.0.0.{1 + i % 3}"))
    for source in ("127.0.0.1", "127.0.0.9"):
        lab.keep(Rpc(port, source))("login", TOKEN)
    early("ping")
    daemon.ctl("clear")


def test_wrong_tokens_are_slowed_down_but_the_right_one_gets_in(lab):
    _, port = listen(lab, GUARDED)
    start = time.monotonic()
    for _ in range(3):
        with pytest.raises(Refused, match="the token is wrong"):
            lab.keep(Rpc(port))("login", "a guess")
    assert time.monotonic() - start > 0.7
    lab.keep(Rpc(port))("login", TOKEN)


def test_guessing_on_many_connections_is_no_faster(lab):
    daemon, port = listen(lab, GUARDED)
    start = time.monotonic()
    for _ in range(100):
        with connect(port) as guesser:
            guesser.sendall(msgpack.packb([0, 1, "login", ["a guess"]]))
    lab.keep(Rpc(port, "127.0.0.2"))("login", TOKEN)
    lab.keep(Rpc(port))("login", TOKEN)
    assert 1 <= daemon.counter("refused_commands") <= 3 + 2 * (time.monotonic() - start)


def test_a_program_that_retries_a_stale_token_shuts_nobody_out(lab):
    _, port = listen(lab, GUARDED)
    for _ in range(3):
        with pytest.raises(Refused, match="the token is wrong"):
            lab.keep(Rpc(port))("login", "stale")
    honest, retrier = lab.keep(Rpc(port)), lab.keep(Rpc(port))
    honest.socket.sendall(msgpack.packb([0, 1, "login", [TOKEN]]))
    while not select.select([honest.socket], [], [], 0)[0]:
        with contextlib.suppress(Refused):
            retrier("login", "stale")
        retrier = lab.keep(Rpc(port))
    assert honest.receive() == [1, 1, None, None]


def test_a_client_waits_one_turn_for_each_of_a_busy_crowd(daemon):
    """All wait while the daemon is stopped. The count of commands tells who was served first."""
    batch = msgpack.packb([0, 1, "batch", [[["circle", [64, 32, 30]]] * 300]])
    other = daemon.client()
    crowd = [daemon.client() for _ in range(100)]
    for client in crowd:
        client("ping")
    before = daemon.counter("commands")
    with daemon.stopped():
        for client in crowd:
            client.socket.sendall(batch * 3)
        other.socket.sendall(msgpack.packb([0, 1, "status", []]))
    assert other.receive()[3]["counters"]["commands"] - before <= len(crowd) + 1
    assert all(client.receive()[2] is None for client in crowd for _ in range(3))


def test_a_crowd_hears_of_each_of_many_layers(daemon):
    """That is more than the daemon tells at once, and later batches come while it does."""
    crowd, names = [daemon.client() for _ in range(100)], [f"l{n}" for n in range(90)]
    for client in crowd:
        client("subscribe", ["visibility"])
    place = {"width": 1, "height": 1}
    daemon.rpc("batch", [["layer_add", [name, {"x": x, **place}]] for x, name in enumerate(names)])
    for step in (2, 3, 5):
        hiding = [["layer_set", [name, {"hidden": n % step > 0}]] for n, name in enumerate(names)]
        daemon.rpc("batch", hiding)
    daemon.rpc("layer_add", "last", y=9, z=9, **place)
    for client in crowd:
        shown = set()
        while "last" not in shown:
            _, event = client.next_event()
            assert event["visible"] != (event["name"] in shown)
            shown ^= {event["name"]}
        assert shown == {*names[::5], "last"}
