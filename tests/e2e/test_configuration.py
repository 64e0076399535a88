"""The configuration file and the command line."""

import os
import re
import shutil
import socket
import stat
import subprocess

import pytest

from tests.harness.daemon import BUILD, SOURCE, run

SPI = "[panel]\nmodel = tm109\nbus = spi\ndevice = /dev/spidev9.9\n"
WIRED = f"{SPI}[gpio]\ndc = 24\n"


def check(lab, content, status):
    path = lab.path / "test.conf"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return run("lcdmuxd", "--check", "--config", path, status=status)


MISTAKES = [
    ("[panel]\n\nrotaet = 90", 3, "unknown key 'rotaet' in [panel]; did you mean 'rotate'?"),
    ("[panel]\ndc = 24", 2, "'dc' belongs in [gpio]"),
    ("; hello\n[pannel]", 2, "did you mean 'panel'?"),
    ("rotate = 90", 1, "must come after a section"),
    ("[panel]\nrotate 90", 2, "neither KEY = VALUE nor [SECTION]"),
    ("[panel]\nrotate = 45", 2, "'45' is not one of 0, 90, 180, 270"),
    ("[panel]\nrotate =", 2, "has no value"),
    ("[panel]\nmax-fps = 0", 2, "0 is not between 1 and 1000"),
    ("[panel]\nrefresh = 1\nrefresh = 2", 3, "already set on line 2"),
    ("[panel]\nmodel = tm19\nbus = spi", 2, "did you mean 'tm109'?"),
    ("[panel]\nmodel = tm109", 2, "needs a bus"),
    ("[panel]\nbus = spi", 2, "needs a model"),
    ("[panel]\ndevice = /dev/spidev0.0", 2, "needs a model"),
    ("[panel]\nmodel = tm109\nbus = i2c", 3, "tm109 has no i2c bus"),
    ("[panel]\nmodel = cog1602b", 2, "needs a device"),
    ("[panel]\nmodel = cog1602b\nrotate = 180", 3, "cannot turn its ROM"),
    (SPI, 3, "needs dc in [gpio]"),
    (f"{SPI}first-column = 5", 5, "do not fit"),
    (f"{SPI}bias = 8", 5, "one of 7, 9"),
    (f"{SPI}address = 0x3c", 5, "tm109 has no such setting"),
    ("[panel]\nrom = a02\nmodel = ssd1306\nbus = virtual", 2, "its chip (SSD1306) has no use"),
    ("[panel]\nrows = 4\nmodel = st7032", 2, "4 is not between 1 and 2 on st7032"),
    ("[panel]\nsplit-row = yes\nmodel = st7032", 2, "only one row of an even length"),
    ("[panel]\nbias = 12\nmodel = st7032", 2, "st7032 takes one of 4, 5, not 12"),
    ("[panel]\nbias = 7\nbias = 9", 3, "bias is already set on line 2"),
    ("[panel]\ncharge-pmup = no", 2, "did you mean 'charge-pump'?"),
    ("[gpio]\nbackpack-pins = rs", 2, "'backpack-pins' belongs in [panel]"),
    (f"{WIRED}reset = 024", 7, "line 24 is already dc"),
    (f"{WIRED}e = 3", 7, "bus spi has no such line"),
    (f"{WIRED}data = 1,2,3", 7, "give 8, not 3"),
    (f"{WIRED}[backlight]\nline = 24", 8, "already dc"),
    (f"{WIRED}[button up]\nline = 24", 8, "used twice"),
    ("[button up]", 1, "needs a line"),
    ("[listen]\ntcp = 9251", 2, "not ADDRESS:PORT"),
    ("[listen]\ntcp = 0.0.0.0:9251", 2, "reaches beyond loopback"),
    ("[layer a]\ntcp = [::]:9251", 2, "reaches beyond loopback"),
    ("[listen]\nallow = 192.0.2.0/33", 2, "not between 0 and 32"),
    ("[listen]\ntoken-file = /nonexistent", 2, "No such file"),
    ("[listen]\npty = /a\n[layer b]\npty = /a", 4, "/a is used twice"),
    ("[layer a]\nat = 0,64", 2, "off the 128x64 canvas"),
    ("[layer a]\n[layer a]", 2, "already a layer"),
    ("[service]\non-exit = message", 2, "exit-message"),
    ("[service]\nstate = " + "x" * 300, 2, "a line may have at most"),
    ("[panel]\n; 中文\n".encode("gbk"), 2, "not UTF-8"),
    ("[panel]\na\033[2J = 1", 2, "unknown key 'a?[2J'"),
]


@pytest.mark.parametrize("content, line, cause", MISTAKES, ids=[m[2] for m in MISTAKES])
def test_a_mistake_is_named_with_its_line(lab, content, line, cause):
    message = check(lab, content, 1)
    assert f"test.conf:{line}: " in message and cause in message and "\033" not in message


@pytest.mark.parametrize(
    "save",
    [
        lambda text: "\ufeff" + text,
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.replace("\n", "\r"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.upper(),
        lambda text: "\n\n" + text.replace("\n", " \n\n\t  "),
        lambda text: text.replace("\n", f" # {'note ' * 60}\n"),
        lambda text: re.sub("= (.*)", r'= "\1"', text),
        lambda text: text.rstrip(),
        lambda text: text.replace(" ", "\xa0"),
    ],
    ids="bom crlf cr utf-16 unmarked upper-case indented comments quoted unended nbsp".split(),
)
def test_a_file_reads_the_same_however_it_was_saved(lab, save):
    assert "valid: tm109 on bus spi" in check(lab, save(WIRED), 0)


def test_the_shipped_configurations_are_valid():
    paths = [SOURCE / "systemd/lcdmux.conf", *SOURCE.glob("systemd/examples/*.conf")]
    checks = [run("lcdmuxd", "--check", "--config", path) for path in paths]
    assert len(checks) >= 6 and all("is valid" in check for check in checks)


def test_a_missing_file_is_no_reason_for_the_virtual_panel():
    assert "No such file" in run("lcdmuxd", "--config", "/nonexistent", status=1)


def test_a_stale_socket_is_replaced_and_a_live_one_is_not(lab):
    with socket.socket(socket.AF_UNIX) as stale:
        stale.bind(str(lab.path / "lcd.sock"))
    daemon = lab.daemon()
    assert stat.S_IMODE(daemon.socket.stat().st_mode) == 0o660
    assert "another daemon is already listening" in lab.refusal("")
    assert daemon.client()("ping") is None
    daemon.stop()
    assert not daemon.socket.exists()


def test_a_file_in_the_sockets_place_is_left_alone(lab):
    (lab.path / "lcd.sock").write_text("precious")
    assert "is not a socket" in lab.refusal("")
    assert (lab.path / "lcd.sock").read_text() == "precious"


def test_with_no_flags_a_plain_users_lcdctl_finds_their_daemon(lab):
    for program in ("lcdmuxd", "lcdctl"):
        shutil.copy(BUILD / program, lab.path)
    shutil.copytree(BUILD / "fonts", lab.path / "fonts")
    lab.path.chmod(0o777)
    user = {"env": {"XDG_RUNTIME_DIR": str(lab.path)}, "user": os.geteuid() or 65534}
    daemon = lab.spawn(
        lab.path / "lcdmuxd", "--config", "/dev/null", stderr=subprocess.PIPE, **user
    )
    assert f"listening on {lab.path}/lcdmux/lcdmux.sock" in daemon.stderr.readline().decode()
    status = run(lab.path / "lcdctl", "status", **user)
    assert re.search(r"model: +virtual\n.*width: +128\n +height: +64", status, re.S)


def test_a_users_own_font_is_used_and_a_bad_one_is_named(lab):
    (lab.path / "mine.bdf").write_text(
        "STARTFONT 2.1\nFONT mine\nSIZE 3 75 75\nFONTBOUNDINGBOX 2 3 0 0\nSTARTPROPERTIES 4\n"
        'FONT_ASCENT 3\nFONT_DESCENT 0\nCHARSET_REGISTRY "ISO10646"\nCHARSET_ENCODING "1"\n'
        "ENDPROPERTIES\nCHARS 1\nSTARTCHAR A\nENCODING 65\nSWIDTH 1000 0\nDWIDTH 3 0\n"
        "BBX 2 3 0 0\nBITMAP\n80\n40\n80\nENDCHAR\nENDFONT\n"
    )
    run("lcdmux-mkfont", "--height", 3, "--output", "mine.lcdfont", "mine.bdf", cwd=lab.path)
    (lab.path / "bad.lcdfont").write_bytes(b"LCDF\x09" + bytes(20))
    daemon = lab.daemon("[service]\nfonts = {dir}\n")
    daemon.ctl("text", 0, 0, "AA", "--font", "mine")
    assert daemon.dots() == {(0, 0), (1, 1), (0, 2), (3, 0), (4, 1), (3, 2)}
    assert "bad.lcdfont: font format 9" in daemon.log


@pytest.mark.parametrize(
    "model, keys, advice",
    [
        ("cog1602b", "size = 16x1", "write 96x8"),
        ("cog1602b", "at = 2,1", "write 12,8"),
        ("cog1602b", "size = 96x2", "write 96x16"),
        ("cog1602b", "at = 16,2", "write 90,8"),
        ("cog1602b", "at = 0,2", "write 0,8"),
        ("cog1602b", "at = 12,0\nsize = 12x8", None),
        ("tm550", "at = 2,1\nsize = 16x1", None),
    ],
)
def test_a_layer_in_columns_and_rows_gets_a_warning(lab, model, keys, advice):
    config = f"[panel]\nmodel = {model}\nbus = virtual\n[layer a]\n{keys}\n"
    daemon = lab.daemon(config)
    checked = subprocess.run(
        [BUILD / "lcdmuxd", "--check", "--config", daemon.config], capture_output=True, check=True
    )
    for said in (daemon.log, checked.stderr.decode(), daemon.reload(config)):
        assert re.findall(r"\[layer a\]: .* in dots; .*, (write .*)", said) == [advice] * bool(
            advice
        )
