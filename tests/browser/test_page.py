"""The page of lcdmux-web. Screenshots are left in screenshots/ in the build folder."""

import errno
import io

import pytest
from PIL import Image
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By

from tests.harness import pictures
from tests.harness.daemon import BUILD, eventually
from tests.harness.kernel import COMMON, Panel
from tests.harness.web import Web

DESKTOP, PHONE = (1200, 960, 1), (390, 1100, 2)


class Page:
    def __init__(self, browser, url, screen=DESKTOP, scheme="light"):
        self.browser = browser
        metrics = dict(
            zip(("width", "height", "deviceScaleFactor"), screen), mobile=screen == PHONE
        )
        media = {"features": [{"name": "prefers-color-scheme", "value": scheme}]}
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        browser.execute_cdp_cmd("Emulation.setEmulatedMedia", media)
        browser.get(url)
        self.await_text("#state", "Live")

    def find(self, selector):
        return eventually(lambda: self.browser.find_elements(By.CSS_SELECTOR, selector))[0]

    def await_text(self, selector, text):
        eventually(lambda: text in self.find(selector).text)

    def type(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def glass(self):
        return Image.open(io.BytesIO(self.find("canvas").screenshot_as_png)).convert("RGB")

    def save(self, name):
        (BUILD / "screenshots").mkdir(exist_ok=True)
        self.browser.save_screenshot(str(BUILD / f"screenshots/{name}.png"))


def dashboard(daemon):
    call = daemon.rpc
    call("layer_add", "status", height=8, z=5, inverse=True)
    call("textbox", 0, 0, 128, 8, "greenhouse      07:42", name="title", layer="status", font="6x8")
    call("textbox", 0, 12, 72, 16, "21.5 °C", name="temp")
    call("bar", 76, 15, 52, 10, 64, name="humidity")
    call("graph", 0, 32, 128, 32, [20 + x % 37 + x * 7 % 11 for x in range(128)], name="light")
    call("layer_add", "night", hidden=True, x=32, y=16, width=64, height=32)


def value_of(daemon, name):
    return daemon.rpc("widget_list", name=name)[0]["value"]


@pytest.mark.parametrize(
    "model, screen, shines",
    [("virtual", DESKTOP, False), ("ssd1306", PHONE, True), ("max7219", DESKTOP, True)],
)
def test_the_picture_is_live_sharp_and_in_the_colours_of_its_kind(
    lab, browser, rng, model, screen, shines
):
    daemon = lab.daemon(f"[panel]\nmodel = {model}\nbus = virtual\n")
    page = Page(browser, Web(lab, daemon.socket).url, screen)
    width, height = daemon.panel("width"), daemon.panel("height")
    dots = pictures.random_dots(rng, width, height)
    daemon.show(dots)

    def seen():
        grey = page.glass().convert("L").resize((width, height), Image.NEAREST)
        return pictures.of_image(grey.point(lambda level: 0 if (level > 90) == shines else 255))

    eventually(lambda: seen() == dots)
    assert int(page.find("canvas").get_attribute("width")) % width == 0
    # Dots that are set or not, and the gaps beside each. Blurring would give more shades.
    glass = page.glass().convert("L")
    shades = sorted(set(glass.crop((16, 16, glass.width - 16, glass.height - 16)).tobytes()))
    assert 1 + sum(light - dark > 2 for dark, light in zip(shades, shades[1:])) <= 4


@pytest.mark.parametrize(
    "name, model, screen, scheme",
    [("desktop", "tm109", DESKTOP, "light"), ("phone", "ssd1306", PHONE, "dark")],
)
def test_the_lists_show_and_nothing_is_wider_than_the_screen(
    lab, browser, name, model, screen, scheme
):
    daemon = lab.daemon(f"[panel]\nmodel = {model}\nbus = virtual\n")
    dashboard(daemon)
    page = Page(browser, Web(lab, daemon.socket, "--keys").url, screen, scheme)
    page.await_text("#widgets", "graph on base")
    assert page.find("#layers").text.split().count("hidden") == 1
    page.save(name)
    daemon.rpc("layer_add", "w" * 31)
    daemon.rpc("textbox", 0, 0, 9, 9, "long " * 99, name="W" * 31, layer="w" * 31)
    page.await_text("#widgets", "W" * 31)
    assert browser.execute_script("return document.documentElement.scrollWidth") <= screen[0]


def test_a_value_is_edited_with_the_keyboard_alone(lab, daemon, browser):
    daemon.rpc("bar", 0, 0, 64, 8, 10, name="level")
    page = Page(browser, Web(lab, daemon.socket).url)
    field = page.find("#widgets input")
    assert not page.find("#keypad").is_displayed() and field.accessible_name.startswith("level")
    page.type(Keys.TAB, Keys.TAB, "lots", Keys.ENTER)
    page.await_text("#widgets .error", "lots")
    page.type(Keys.BACKSPACE * 4, "7")
    daemon.rpc("set", {"level": 20})
    eventually(lambda: field.get_property("defaultValue") == "20")
    page.type("5", Keys.ENTER)
    eventually(lambda: value_of(daemon, "level") == 75)
    eventually(lambda: not page.find("#widgets .error").text)
    daemon.rpc("set", {"level": 30})
    eventually(lambda: field.get_property("value") == "30")


def test_users_text_stays_text(lab, browser):
    text = '"><img src=x><b>&amp;'
    daemon = lab.daemon("[panel]\nmodel = hd44780\nbus = virtual\n")
    daemon.rpc("textbox", 0, 0, 96, 8, text, name="a")
    daemon.rpc("tail", 0, 8, 96, 8, text, name="b", wrap=False)
    page = Page(browser, Web(lab, daemon.socket).url)
    assert page.find("[id='value/base/a']").get_property("value") == text
    assert page.find("[id='value/base/b']").get_attribute("placeholder").endswith(text)
    eventually(lambda: page.find("canvas").accessible_name.startswith(text[:12]))
    assert browser.find_elements(By.CSS_SELECTOR, "main img, main b") == []
    page.save("characters")


def test_the_keypad_and_the_arrow_keys_press_keys_in_order(lab, daemon, browser):
    daemon.rpc("textbox", 0, 0, 64, 16, "text", name="t")
    listener = daemon.client()
    listener("subscribe", ["key"])
    page = Page(browser, Web(lab, daemon.socket, "--keys").url)
    page.find("#widgets input").send_keys(Keys.LEFT, Keys.ESCAPE)
    page.find("[value=down]").click()
    page.type(Keys.UP, Keys.RIGHT, Keys.ENTER, Keys.ESCAPE)
    page.find("[value=left]").send_keys(Keys.ENTER)
    events = [listener.next_event()[1] for _ in range(12)]
    pressed = [event["name"] for event in events if event["pressed"]]
    assert pressed == ["down", "up", "right", "enter", "escape", "left"]


def test_it_tells_of_a_fault_and_of_an_absence_and_recovers(lab, kernel, browser):
    panel = Panel(kernel, "tm109", "spi", "", COMMON).start()
    web = Web(lab, panel.socket)
    page = Page(browser, web.url)
    kernel.set(bus_error=errno.EIO)
    panel.rpc("text", 0, 0, "Hello")
    page.await_text("#notice", "The panel has a fault")
    page.save("fault")
    kernel.set(bus_error=0)
    for program, state in (panel, "Daemon away"), (web, "Offline"):
        page.await_text("#state", "Live")
        program.stop()
        page.await_text("#state", state)
        program.start()
    page.await_text("#state", "Live")
    assert not page.find("#notice").is_displayed()


def test_the_token_is_given_once_as_a_password(lab, daemon, browser):
    (lab.path / "token").write_text("long-secret")
    web = Web(lab, daemon.socket, "--token-file", lab.path / "token")
    Page(browser, f"http://me:long-secret@{web.listen}/").await_text("#layers", "base")
