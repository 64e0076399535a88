"""What a large canvas costs, beside a small one."""

import time

from tests.bench.measure import cpu_ns, report
from tests.harness.lcdproc import Server

SIZES = ("width = 128\nheight = 64\n", "width = 800\nheight = 480\n")
ROUNDS = 500


def change_a_value(server):
    rpc = server.daemon.rpc
    for name, y in (("a", 0), ("b", 16)):
        rpc("textbox", 64, y, 48, 16, "", name=name)
    return lambda n: (rpc("set", {"a": n, "b": n}), rpc("sync"))


def change_and_save(server):
    return lambda n: (server.daemon.rpc("text", 0, 0, f"{n:04}"), time.sleep(0.6))


def change_a_string(server):
    client = server.client()
    client.show(*(f"string 1 {row} {'x' * 50}" for row in range(1, 16)))
    return lambda n: (client.must(f"widget_set s 0 1 1 {n}"), server.daemon.rpc("sync"))


def ping_beside_a_screen(server):
    change_a_string(server)
    return lambda n: server.daemon.rpc("ping")


def microseconds(lab, size, case, rounds):
    server = Server(lab, size)
    step = case(server)
    step(rounds)
    before = cpu_ns(server.daemon.process)
    for number in range(rounds):
        step(number)
    spent = cpu_ns(server.daemon.process) - before
    server.daemon.kill()
    server.daemon.state.unlink(missing_ok=True)
    return spent / rounds / 1000


def large_canvas(lab):
    for figure, case, rounds in (
        ("Processor µs, 128x64 / 800x480: two values", change_a_value, ROUNDS),
        ("  a text, with saving the state", change_and_save, 10),
        ("  an LCDproc string", change_a_string, ROUNDS),
        ("  a ping beside a full LCDproc screen", ping_beside_a_screen, ROUNDS),
    ):
        small, large = (microseconds(lab, size, case, rounds) for size in SIZES)
        report(figure, f"{small:.0f} / {large:.0f}", "at most twice", large <= 2 * small)
