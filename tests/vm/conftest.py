"""One guest serves all tests. Each finds the packages installed and the service stopped."""

import os
from pathlib import Path

import pytest

from tests.harness.daemon import Lab
from tests.vm.guest import PARTS, Board, Guest

KERNEL_HAS_WARNED = 1 << 9 | 1 << 7

AFRESH = f"""
    [ -d {PARTS} ] || insmod /mnt/board.ko
    # Clients first, or one that reconnects would start the daemon again through its socket.
    systemctl stop lcdmux-sysinfo.service 'helper-*'
    systemctl stop lcdmuxd.service 'lcdmuxd@*'
    systemctl reset-failed
    rm -f /run/lcdmux/*.state /var/lib/lcdmux/*
    cd /sys/bus/platform/devices
    for part in board-*; do [ -e $part/driver ] || echo $part >{PARTS}/bind; done
    udevadm settle
    cat /sys/kernel/debug/board-recording >/dev/null
    date +%s.%6N >/var/test-began
"""


@pytest.fixture(scope="session")
def machine():
    with Lab() as lab:
        new = Guest(lab, Path(os.environ["LCDMUX_GUEST"]), Path(os.environ["LCDMUX_PACKAGES"]))
        new.load_board()
        new("rm /usr/sbin/policy-rc.d; dpkg -i /mnt/lcdmux_*.deb")
        new.first_picture = new("lcdctl text 0 0 hello; lcdctl screenshot -")
        new.first_state_of_sysinfo = new.unit("ActiveState", "lcdmux-sysinfo")
        new("useradd --groups lcdmux member; useradd outsider")
        yield new


@pytest.fixture
def guest(machine):
    machine(AFRESH)
    yield machine
    print(machine.journal("-u 'lcdmux*'"))
    assert not int(machine("cat /proc/sys/kernel/tainted")) & KERNEL_HAS_WARNED, machine("dmesg")


@pytest.fixture
def board(lab, guest):
    return Board(lab, guest)
