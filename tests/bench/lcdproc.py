"""How the cost of LCDproc's screens, widgets, keys and menu items grows with their number."""

from statistics import median

from tests.bench.measure import cpu_ns, report
from tests.harness.lcdproc import Server

ROUNDS = 20


def screens(names):
    """Each is made, shown as an alert, updated and deleted."""
    yield [line for s in names for line in (f"screen_add {s}", f"widget_add {s} w string")]
    yield [f"screen_set {s} priority {class_}" for s in names for class_ in ("alert", "info")]
    yield [f"widget_set {s} w 1 1 {n}" for n in range(10) for s in names]
    yield [f"screen_del {s}" for s in reversed(names)]


def widgets(names):
    yield ["screen_add s", *(f"widget_add s {w} string" for w in names)]
    yield [f"widget_set s {w} 1 1 {n}" for n in range(10) for w in names]
    yield [*(f"widget_del s {w}" for w in reversed(names)), "screen_del s"]


def keys(names):
    for _ in range(5):
        yield [f"client_add_key -exclusively {key}" for key in names]
        yield [f"client_del_key {key}" for key in names]


def menu_items(names):
    yield [*(f'menu_add_item "" {item} action' for item in names), 'menu_goto ""']
    yield [f'menu_set_item "" {item} -text {n}' for n in range(10) for item in names]
    yield [f'menu_del_item "" {item}' for item in reversed(names)]


def cost(server, clients, steps, count):
    """The clients share `count` objects, and each sends all its lines of a step in one write."""
    share = count // len(clients)
    scripts = [steps([f"c{c}n{n}" for n in range(share)]) for c in range(len(clients))]
    turns = [turn for step in zip(*scripts) for turn in zip(clients, step)]
    before = cpu_ns(server.daemon.process)
    for client, lines in turns * ROUNDS:
        client.must(*lines)
    return cpu_ns(server.daemon.process) - before


def lcdproc_growth(lab):
    server = Server(lab)
    clients = [server.client() for _ in range(10)]
    for client in clients:
        client.must("client_set -name bench")
    for name, steps, count, few, many in [
        ("screens", screens, 50, 1, 10),
        ("widgets", widgets, 50, 1, 1),
        ("keys", keys, 100, 1, 10),
        ("menu items", menu_items, 100, 1, 1),
    ]:
        pairs = [
            (
                cost(server, clients[:few], steps, count),
                cost(server, clients[:many], steps, 10 * count),
            )
            for _ in range(5)
        ]
        small, large = (median(column) / ROUNDS / 1e6 for column in zip(*pairs))
        figure = f"CPU for {10 * count} / {count} LCDproc {name}"
        value = f"{large:.2f} / {small:.2f} ms, {large / small:.1f} x"
        report(figure, value, "12 x", large <= 12 * small)
