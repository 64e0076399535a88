"""lcdctl starts with few libraries, and finds the rest when it needs them."""

import re
import shutil
import subprocess

import pytest

from tests.harness.daemon import BUILD, SANITIZED


@pytest.mark.skipif(SANITIZED, reason="the sanitizers bring libm with them")
def test_lcdctl_starts_without_the_image_libraries():
    listing = subprocess.check_output(["readelf", "--dynamic", BUILD / "lcdctl"], text=True)
    needed = set(re.findall(r"Shared library: \[lib([a-z]+)", listing))
    assert "c" in needed
    assert not needed & {"m", "z", "png", "jpeg", "webp", "webpdemux", "gif", "qrencode"}


@pytest.fixture
def moved(tmp_path, daemon):
    """Runs `lcdctl qr` from an installed tree that is not where configure was told."""
    for folder in ("bin", "lib/lcdmux"):
        (tmp_path / folder).mkdir(parents=True)
    shutil.copy(BUILD / "lcdctl", tmp_path / "bin")
    command = [tmp_path / "bin/lcdctl", "--socket", daemon.socket, "qr", "text"]
    return lambda: subprocess.run(command, capture_output=True, text=True, timeout=60)


def test_a_moved_installation_finds_its_module(moved, tmp_path, daemon):
    shutil.copy(BUILD / ".libs/pictures.so", tmp_path / "lib/lcdmux")
    assert moved().returncode == 0
    assert any(daemon.rpc("screenshot")["rows"])


def test_a_damaged_module_is_named(moved, tmp_path):
    (tmp_path / "lib/lcdmux/pictures.so").write_text("damaged")
    result = moved()
    assert result.returncode == 1
    assert re.search(r"pictures\.so: .*install lcdmux again", result.stderr)
