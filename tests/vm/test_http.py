"""lcdmux-web, from its package and inside its sandbox."""

from tests.vm.guest import eventually

UNIT = "lcdmux-web"
DRAW = """
import urllib.request as web
url, json = "http://127.0.0.1:8080/", {"Content-Type": "application/json"}
web.urlopen(web.Request(url + "api/points", b"[[[3, 4]]]", json))
print(*(web.urlopen(url + path).headers.get_content_type() for path in ("", "screen.png")))
"""


def test_it_is_not_enabled_but_serves_once_it_is_started(guest):
    guest("dpkg -i /mnt/lcdmux-web_*.deb; ip link set lo up")
    try:
        assert guest.unit("UnitFileState", UNIT) == "disabled"
        assert guest.unit("ActiveState", UNIT) == "inactive"
        guest.serve()
        guest(f"systemctl start {UNIT}")
        eventually(lambda: "serving" in guest.journal(f"-u {UNIT}"))
        assert guest(f"ps -o uid= -p {guest.unit('MainPID', UNIT)}") != "0"
        assert guest(f"python3 -c '{DRAW}'") == "text/html image/png"
        assert guest.dots() == {(3, 4)}
    finally:
        guest("dpkg --purge lcdmux-web")
    assert guest.unit("ActiveState", UNIT) == "inactive"
