"""lcdmux-web: its API, its pictures and its events."""

import concurrent.futures
import io
import json
import re
import time

import jinja2
import pytest
import yaml
from PIL import Image

from tests.e2e.test_documents import blocks
from tests.harness import pictures
from tests.harness.clients import connect, frame
from tests.harness.daemon import SOURCE, Daemon, eventually, run
from tests.harness.web import JSON, Web

MANUAL = SOURCE / "docs/web.md"


@pytest.fixture
def web(lab, daemon):
    return Web(lab, daemon.socket)


def values(daemon):
    return {widget["name"]: widget["value"] for widget in daemon.rpc("widget_list")}


def test_json_reaches_the_methods_and_their_results_come_back(daemon, web):
    assert web.post("textbox", [0, 0, 128, 16, "", {"name": "t"}]) == (200, None)
    assert web.post("set", {"t": "21 °C <b>"}) == (200, None)
    assert values(daemon) == {"t": "21 °C <b>"}
    assert web.post("widget_list", b"") == (200, daemon.rpc("widget_list"))
    assert web.post("batch", [[["clear", []], ["rect", [1, 2, 3, 4, {"fill": True}]]]])[0] == 200
    assert daemon.dots() == pictures.box(1, 2, 3, 4)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_body_may_be_a_file_as_editors_save_it(daemon, web, encoding):
    body = '[0, 0, 64, 16,\r\n"é", {"name": "t"}]\r\n'.encode(encoding)
    assert web.post("textbox", body, **{"Content-Type": "Application/JSON; x=y"})[0] == 200
    assert values(daemon) == {"t": "é"}


def test_the_largest_picture_goes_in_and_out_in_hexadecimal(lab, rng):
    daemon = lab.daemon("[panel]\nwidth = 800\nheight = 480\n")
    web, rows = Web(lab, daemon.socket), rng.randbytes(48000)
    assert web.post("bitmap", [0, 0, 800, 480, {"$hex": rows.hex().upper()}]) == (200, None)
    assert daemon.rpc("screenshot")["rows"] == rows
    assert web.post("screenshot", [])[1]["rows"] == web.viewer().next_event()[1]["rows"]
    assert web.post("screenshot", [])[1]["rows"] == rows.hex()
    assert web.post("raw", [{"$hex": frame(7, 0).hex()}])[1] == {"replies": "06", "refusal": None}


@pytest.mark.parametrize(
    "method, params, status, code, words",
    [
        ("text", [0, 0], 400, "invalid", "params must be [x, y, text]"),
        ("text", b"[0,\n0,]", 400, "invalid", "line 2"),
        ("text", b'[0, 0, "\xff"]', 400, "invalid", "line 1"),
        ("text", 5, 400, "invalid", "array"),
        ("set", b'{"a": 1, "a": 2}', 400, "invalid", "duplicate"),
        ("raw", [{"$hex": "abc"}], 400, "invalid", "two digits"),
        ("raw", [{"$hex": "0g"}], 400, "invalid", "two digits"),
        ("batch", [[["clear", [{"fill": True}]], ["rect", []]]], 400, "invalid", "call 2: "),
        ("paint", [], 404, "unknown-method", "no method 'paint'"),
        ("set", {"missing": 1}, 404, "not-found", "missing"),
        ("text", [0, 0, "x" * 3000], 422, "limit", "2048"),
        ("text", [0, 0, "x" * 70000], 422, "limit", "64 KiB"),
        ("text", b"[" * 100 + b"]" * 100, 422, "limit", "deep"),
        ("points", [[0] * 20000], 422, "limit", "16384"),
        ("text", [0, 0, "x" * 2000000], 413, "limit", "128 KiB"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_a_refusal_has_a_fitting_status_and_changes_nothing(
    daemon, web, method, params, status, code, words
):
    answer, body = web.post(method, params)
    assert (answer, body["code"]) == (status, code) and words in body["message"]
    assert not daemon.dots()


def test_a_body_is_limited_however_it_comes(web):
    assert web.request("POST", "/api/ping", iter([b"[", b"]"]), JSON).status == 200
    assert web.request("POST", "/api/ping", iter([b" " * 4096] * 40), JSON).status == 413
    assert (
        web.request("POST", "/api/ping", None, {**JSON, "Content-Length": 10**10}).status == 413
    )
    assert web.get("/", Padding="x" * 33000).status == 431


def test_each_path_takes_its_own_http_methods(web):
    assert web.get("/api/clear").headers["Allow"] == "POST"
    assert web.request("POST", "/screen.png", "[]", JSON).status == 405
    assert [web.get(path).status for path in ("/../run", "/events/", "/api")] == [404] * 3
    assert web.request("HEAD", "/events").status == 200


def test_the_page_is_built_in_and_loads_nothing_from_elsewhere(web):
    folder = SOURCE / "client/web/page"
    assert web.get("/").body == (folder / "index.html").read_bytes()
    assert "default-src 'self'" in web.get("/").headers["Content-Security-Policy"]
    for file in folder.iterdir():
        assert web.get(f"/{file.name}").body == file.read_bytes()


def test_the_png_is_the_screenshot(lab, rng):
    daemon = lab.daemon("[panel]\nwidth = 37\nheight = 11\n")
    web, dots = Web(lab, daemon.socket), pictures.random_dots(rng, 37, 11)
    daemon.show(dots)
    assert pictures.of_image(Image.open(io.BytesIO(web.get("/screen.png").body))) == dots
    large = Image.open(io.BytesIO(web.get("/screen.png?scale=3").body))
    assert large.tobytes() == pictures.to_image(dots, 37, 11).resize((111, 33)).tobytes()
    assert web.get("/screen.png?scale=9").status == 400


def test_what_is_bound_to_a_connection_ends_with_its_request(lab, daemon):
    web, listener = Web(lab, daemon.socket, "--keys"), daemon.client()
    listener("subscribe", ["key"])
    for call in [
        ("layer_add", ["mine", {"bound": True}]),
        ("grab", [True]),
        ("menu", {"items": ["a"]}),
        ("subscribe", [["frame"]]),
    ]:
        assert web.post(*call) == (200, None)
    eventually(lambda: daemon.rpc("status")["clients"] == 2)
    assert list(daemon.layers()) == ["base"]
    assert web.post("key", ["up"]) == (200, None)
    assert listener.next_event()[1]["name"] == "up"


def test_a_viewer_that_stalls_holds_up_nobody_and_goes_on_with_the_latest_frame(daemon, web, rng):
    stalled, keen = web.viewer(), web.viewer()
    for x in range(400):
        dots = {(x % 128, x // 128)}
        daemon.show(dots)
        keen.await_dots(dots)
    assert stalled.await_dots(dots) < 100


def test_it_starts_without_the_daemon_and_outlives_its_restarts(lab):
    daemon = Daemon(lab, "")
    web = Web(lab, daemon.socket)
    viewer = web.viewer()
    assert viewer.hello == ("hello", {"keys": False})
    for x in range(2):
        while (event := viewer.next_event())[0] != "away":
            pass
        assert event[1]["message"] and web.refusal("ping", []) == (503, "away")
        assert [web.get(path).status for path in ("/", "/screen.png")] == [200, 503]
        daemon.start()
        assert web.post("batch", [[["clear", []], ["points", [[[x, 0]]]]]])[0] == 200
        viewer.await_dots({(x, 0)})
        daemon.kill()


def test_a_stalled_daemon_holds_up_only_the_calls_that_need_it(daemon, web):
    viewer = web.viewer()
    with daemon.stopped(), concurrent.futures.ThreadPoolExecutor() as pool:
        waiting = pool.submit(web.refusal, "ping", [])
        assert web.get("/").status == 200 and web.refusal("key", ["up"])[0] == 403
        assert waiting.result() == (504, "away")
    assert web.post("points", [[[1, 1]]]) == (200, None)
    viewer.await_dots({(1, 1)})


def test_viewers_and_connections_are_limited_and_give_their_places_back(lab, web):
    viewers = [web.viewer() for _ in range(101)]
    assert [viewer.response.status for viewer in viewers] == [200] * 100 + [429]
    assert web.post("ping", []) == (200, None)
    idle = [lab.keep(connect(web.address)) for _ in range(70)]
    assert idle[-1].recv(1) == b""
    for client in idle + viewers[:1]:
        client.close()

    def is_let_in():
        try:
            return web.viewer().hello
        except ConnectionError:
            return False

    eventually(is_let_in)


def test_with_no_viewer_it_does_not_wake(daemon, web):
    viewer = web.viewer()
    viewer.next_event()
    viewer.close()
    eventually(lambda: daemon.rpc("status")["clients"] == 1)
    daemon.rpc("marquee", 0, 0, "always on the move " * 4)

    def stays_asleep():
        before = web.wake_ups()
        time.sleep(1.5)
        return web.wake_ups() == before

    eventually(stays_asleep)


@pytest.mark.parametrize(
    "model, kind",
    [("virtual", "lcd"), ("hd44780", "lcd"), ("sh1107", "oled"), ("ws0010", "oled")]
    + [("ssd1306", "oled"), ("ssd1322", "oled"), ("max7219", "led")],
)
def test_the_status_tells_the_kind_of_panel(lab, model, kind):
    assert lab.daemon(f"[panel]\nmodel = {model}\nbus = virtual\n").panel("kind") == kind


def test_the_curl_commands_of_the_manual_run(lab, daemon, web):
    script = "".join(blocks(MANUAL, "bash")).replace("localhost:8080", web.listen)
    env = {"LCDMUX_SOCKET": str(daemon.socket), "no_proxy": "*"}
    assert '"code"' not in run("bash", "-ec", script, cwd=lab.path, env=env)
    assert values(daemon) == {"temp": "21.5 °C", "power": 430}
    assert Image.open(lab.path / "panel.png").size == (512, 256)


def test_the_rest_commands_of_the_manual_work(lab, daemon):
    """Home Assistant fills in the payload with Jinja, and has a filter called to_json."""
    (lab.path / "token").write_text("a long secret\n")
    web = Web(lab, daemon.socket, "--token-file", lab.path / "token")
    daemon.rpc("textbox", 0, 0, 128, 16, "", name="temp")
    text = blocks(MANUAL, "yaml")[0].replace("!secret lcdmux_bearer", "Bearer a long secret")
    templates = jinja2.Environment()
    templates.filters["to_json"] = json.dumps
    for command in yaml.safe_load(text)["rest_command"].values():
        body = templates.from_string(command["payload"]).render(
            name="temp", value='2" \\ °C', message="Door's open"
        )
        headers = {"Content-Type": command["content_type"], **command["headers"]}
        path = re.sub("^http://[^/]*", "", command["url"])
        assert web.request(command["method"].upper(), path, body, headers).status == 200
    assert values(daemon) == {"temp": '2" \\ °C'} and daemon.rpc("status")["held_alerts"] == 1
