"""Uses every public name of lcdmux and lcdmux.luma, and prints each result and picture."""

import os
import select

import lcdmux
import lcdmux.luma
from luma.core.render import canvas
from PIL import Image

lcd = lcdmux.connect(os.environ["LCDMUX_SOCKET"], token=None, timeout=20)


def step(*results):
    picture = lcd.screenshot()
    print(results, picture["asleep"], picture["rows"].hex())


def pick(report, *keys):
    """Later releases may add keys to a report."""
    return [report[key] for key in keys]


def refusal(call, *arguments, **options):
    kinds = lcdmux.Invalid, lcdmux.NotFound, lcdmux.Denied, lcdmux.LimitReached
    kinds += lcdmux.PanelFault, lcdmux.Disconnected, ValueError, LookupError, ConnectionError
    try:
        call(*arguments, **options)
    except lcdmux.Error as error:
        return error.code, bool(error.message), [isinstance(error, kind) for kind in kinds]


def draw(surface):
    step(surface.clear(fill=True))
    step(surface.rect(2, 2, 120, 61, fill=True, erase=True))
    step(surface.line(0, 5, 100, 40), surface.circle(64, 32, 20), surface.points([(5, 9), (7, 9)]))
    step(surface.bitmap(0, 0, 12, 2, bytes([3, 60, 90, 33]), transparent=True))
    step(surface.image(Image.linear_gradient("L").resize((16, 16)), 100, 4, inverse=True))
    step(surface.text(8, 8, "Hi 你好", inverse=True))
    step(surface.raw(bytes.fromhex("aa0c40201001f88f88ff"))["replies"])
    step(surface.invert(), surface.invert(on=False), surface.invert(True))
    step(surface.reset())
    step(surface.textbox(0, 0, 60, 16, "one two three", name="words", font="6x8", wrap=True))
    step(surface.marquee(64, 0, "fits", width=60), surface.clock(64, 16, format="100%%"))
    step(surface.bar(0, 20, 60, 8, 42, name="cpu", stale=600))
    step(surface.graph(0, 32, 60, 32, samples=[1, None, 3.5], name="load"))
    step(surface.tail(64, 40, 60, 24, text="first", name="log"))
    step(surface.set({"words": "four"}, cpu=80, load=None, log="second"))
    step([pick(widget, "name", "layer", "kind", "value") for widget in surface.widget_list()])
    step(surface.widget_remove("cpu"))
    step(surface.clear())


def arrange():
    with lcd.layer("top", x=4, y=4, z=1) as layer:
        print(isinstance(layer, lcdmux.Layer), layer.name, layer.display is lcd)
        draw(layer)
        with layer.batch():
            layer.text(0, 0, "top")
            layer.configure(x=20, inverse=True)
        step()
    step(lcd.layer("kept", bound=False, height=8).remove())
    with lcd.batch():
        for name in "ab":
            lcd.layer_add(name, dwell=600)
            lcdmux.Layer(lcd, name).text(0, 0, name)
    step(lcd.page())
    step(lcd.page(name="a"), lcd.layer_set("a", y=8))
    step([pick(layer, "name", "y", "visible") for layer in lcd.layer_list()])
    step(lcd.layer_remove("a"))
    step(lcd.alert("alert", seconds=600, font="6x8"))
    step(lcd.alert("gone", 0), lcd.clear_all())


def control():
    print(isinstance(lcd, lcdmux.Display), lcd.width, lcd.height, lcd.cells, lcd.usual_layer)
    print(pick(lcd.hello(), "width", "layer"), lcd.ping(), lcd.baud(9600))
    print(refusal(lcd.login, "a token that nobody asked for"))
    step(lcd.call("text", 0, 0, "call", font="8x8"), lcd.sleep())
    step(lcd.sleep(on=False), lcd.backlight(55), lcd.contrast(40), lcd.sync(), lcd.reinit())
    print(pick(lcd.status()["panel"], "backlight", "contrast"), refusal(lcd.own_contrast, 20))
    print(lcd.screenshot_image().tobytes().hex())
    print(refusal(lcd.backlight, 101), refusal(lcd.layer_remove, "missing"))
    print(refusal(lcd.text, 0, 0, "x" * 70000))
    with lcdmux.connect() as other:
        other.close()
        print(refusal(other.ping))


def listen():
    lcd.grab()
    lcd.key("up")
    for event in lcd.next_event(20), lcd.next_event(timeout=20):
        print(isinstance(event, lcdmux.Event), event.kind, pick(event.data, "name", "pressed"))
    lcd.grab(on=False)
    print(lcd.next_event(0), select.select([lcd.fileno()], [], [], 0)[0])
    kind, data = next(lcd.events("frame", timeout=20))
    print(kind, data["rows"].hex(), lcd.subscribe())


def use_luma():
    device = lcdmux.luma.device(socket=None, layer="luma", rotate=1, mode="1", y=8, height=48)
    print(isinstance(device, lcdmux.luma.Device), device.size, device.mode)
    with canvas(device) as pen:
        pen.rectangle((2, 4, 20, 90), outline="white")
    step()
    step(device.hide())
    step(device.show(), device.contrast(100), device.backlight(30))
    print(pick(lcd.status()["panel"], "backlight", "contrast"))
    step(device.clear())
    step(device.display(Image.new("1", device.size, 1)))
    device.persist = True
    step(device.cleanup())


draw(lcd)
arrange()
control()
listen()
use_luma()
