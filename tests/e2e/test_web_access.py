"""Whom lcdmux-web lets in, and what needs --keys."""

import base64
import socket

import pytest

from tests.harness.clients import frame
from tests.harness.daemon import run
from tests.harness.web import Web

TOKEN = "correct horse"
DENIED = 403, "denied"


@pytest.fixture
def web(lab, daemon):
    return Web(lab, daemon.socket, "--host", "panel.example")


@pytest.fixture
def token_file(lab):
    (lab.path / "token").write_text(TOKEN + "\r\n", "utf-16")
    return lab.path / "token"


def basic(password):
    return "Basic " + base64.b64encode(f"anybody:{password}".encode()).decode()


@pytest.mark.parametrize(
    "options, status, words",
    [
        (["--listen", "0.0.0.0:8080"], 1, "--token-file"),
        (["--listen", "[::]:8080"], 1, "--token-file"),
        (["--listen", "8080"], 2, "HOST:PORT"),
        (["--token-file", "/dev/null"], 1, "8 to 256 bytes"),
        (["--host", "http://panel"], 2, "a name alone"),
    ],
)
def test_it_says_why_it_does_not_start(options, status, words):
    assert words in run("lcdmux-web", *options, status=status)


def test_a_port_in_use_is_named(web):
    assert f"{web.listen}: Address already in use" in run(*web.command, status=1)


def test_only_its_own_names_pass_as_host(web):
    own = ["localhost", "LOCALHOST:1", "127.0.0.1:9", "[::1]:80", "Panel.Example:443"]
    foreign = ["other.example", "localhost.example", "127.0.0.1.example", "192.0.2.1", "", "[::1"]
    foreign += ["localhost:80@other.example", "x" * 300, socket.gethostname() + ".local"]
    assert {web.get("/", Host=host).status for host in own} == {200}
    for path in "/", "/screen.png", "/events":
        assert {web.get(path, Host=host).status for host in foreign} == {403}
    assert web.refusal("ping", [], Host="other.example", Origin="http://other.example") == DENIED


def test_only_its_own_page_passes_as_origin(daemon, web):
    for origin in "null", "http://other.example", "http://127.0.0.1:1", web.url + ".example", "":
        assert web.refusal("clear", {"fill": True}, Origin=origin) == DENIED
        assert web.get("/events", Origin=origin).status == 403
    assert not daemon.dots()
    assert web.post("ping", [], Origin=web.url)[0] == 200
    assert web.post("ping", [], Host="panel.example", Origin="https://panel.example")[0] == 200


def test_a_post_must_say_that_it_is_json(daemon, web):
    for kind in "text/plain", "text/plain; application/json", "application/jsonp", "":
        assert web.refusal("clear", {"fill": True}, **{"Content-Type": kind}) == (415, "invalid")
    assert web.request("POST", "/api/clear", '{"fill": true}').status == 415
    assert not daemon.dots()


def test_with_a_token_every_path_needs_it(lab, daemon, token_file):
    web = Web(lab, daemon.socket, "--token-file", token_file)
    for path in "/", "/main.js", "/events", "/screen.png?token=correct%20horse", "/missing":
        reply = web.get(path)
        assert reply.status == 401 and reply.headers["WWW-Authenticate"].startswith("Basic")
    for wrong in f"Bearer {TOKEN}x", f"Bearer {TOKEN[:-1]}", "Bearer", basic(""), "Basic !", TOKEN:
        assert web.refusal("clear", {"fill": True}, Authorization=wrong) == (401, "login")
    assert not daemon.dots()
    for right in f"Bearer {TOKEN}", f"bearer  {TOKEN}", basic(TOKEN):
        assert web.post("ping", [], Authorization=right) == (200, None)
    assert web.get("/", Authorization=right, Host=socket.gethostname() + ".local").status == 200
    assert web.get("/", Authorization=right, Host="other.example").status == 403
    assert "horse" not in web.log


def test_it_logs_in_to_a_daemon_on_tcp(lab, token_file):
    address = f"127.0.0.1:{lab.port()}"
    lab.daemon(f"[listen]\ntcp = {address}\ntoken-file = {token_file}\n")
    assert "token" in Web(lab, address).post("ping", [])[1]["message"]
    assert Web(lab, address, env={"LCDMUX_TOKEN_FILE": str(token_file)}).post("ping", [])[0] == 200


NEED_KEYS = [
    ("key", ["enter"]),
    ("grab", [True]),
    ("subscribe", [["frame", "key"]]),
    ("subscribe", [["button"]]),
    ("menu", [{"items": ["a"]}]),
    ("menu_close", []),
    ("alert", ["", {"seconds": 0}]),
    ("alert", ["", {"seconds": -0.0, "hold": True}]),
    ("alert", ["Smoke", {"hold": True, "seconds": 0.001}]),
    ("alert", ["Smoke", {"hold": True}]),
    ("alert", [{"$hex": b"Smoke".hex()}, {"hold": True}]),
]


def test_without_the_option_nothing_presses_a_key_or_takes_a_held_alert_away(daemon, web):
    daemon.rpc("alert", "Smoke", hold=True)
    shown = daemon.dots()
    for method, params in NEED_KEYS + [("menu_set", [{"id": "a"}]), ("key", [])]:
        assert web.refusal(method, params) == DENIED
        assert web.refusal("batch", [[["ping", []], [method, params]]]) == DENIED
        assert web.refusal("batch", [[[{"$hex": method.encode().hex()}, params]]]) == DENIED
        assert web.refusal("batch", [[["batch", [[[method, params]]]]]])[0] == 400
        assert web.refusal(f"%{ord(method[0]):x}{method[1:]}", params) == DENIED
        assert web.refusal(method.upper(), params)[0] == web.refusal(method + "/", params)[0] == 404
    assert web.refusal("", [2, "key", ["enter"]])[0] == 404
    assert web.refusal("layer_remove", [list(daemon.layers())[-1]])[0] // 100 == 4
    for call in ("clear_all", []), ("reset", []), ("raw", [{"$hex": frame(2).hex()}]):
        assert web.post(*call)[0] == 200
    assert daemon.rpc("status")["held_alerts"] == 1 and daemon.dots() == shown


def test_without_the_option_alerts_can_still_be_raised(daemon, web):
    for params in ["Smoke", {"hold": True}], ["Flood", {"hold": True}], ["Hi", {"seconds": 1}]:
        assert web.post("alert", params) == (200, None)
    assert daemon.rpc("status")["held_alerts"] == 2


def test_with_the_option_all_of_that_is_allowed(lab, daemon):
    web = Web(lab, daemon.socket, "--keys")
    assert web.viewer().hello == ("hello", {"keys": True})
    assert [call for call in NEED_KEYS if web.post(*call)[0] != 200] == []
    assert daemon.rpc("status")["held_alerts"] == 1
    assert web.post("key", ["enter"])[0] == 200
    assert daemon.rpc("status")["held_alerts"] == 0
