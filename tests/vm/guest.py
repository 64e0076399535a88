"""The virtual machine, as the tests on the host see it. It has no network device."""

import base64
import io
import json
import shlex
import shutil
import socket
import time
from pathlib import Path

from PIL import Image

from tests.harness import pictures
from tests.harness.kernel import Kernel

TIMEOUT = 180
CONFIG = "/etc/lcdmux/lcdmux.conf"
PARTS = "/sys/bus/platform/drivers/board"
KERNEL_OPTIONS = (
    "root=/dev/vda rw console=ttyS0 quiet panic=-1 mitigations=off"
    " systemd.unit=multi-user.target systemd.wants=kernel-command-line.service"
    ' systemd.run="/bin/mount -t 9p share /mnt" systemd.run="/usr/bin/python3 /mnt/agent.py"'
    " systemd.run_success_action=none systemd.run_failure_action=none"
)


def eventually(condition):
    """As the harness's, at the pace of an emulated machine."""
    end = time.monotonic() + TIMEOUT
    while not (value := condition()):
        assert time.monotonic() < end, "it never came true"
        time.sleep(0.3)
    return value


class Guest:
    """Its /mnt holds the packages, the module, and the programs of this folder."""

    def __init__(self, lab, root, packages):
        share, self.console = lab.path / "share", lab.path / "console"
        share.mkdir()
        programs = Path(__file__).parent.glob("*.py")
        for file in (root / "board/board.ko", *programs, *packages.glob("*.deb")):
            shutil.copy(file, share)
        ours, theirs = map(lab.keep, socket.socketpair())
        # With more processors, QEMU can run stale code while the kernel patches itself.
        command = f"""
            qemu-system-x86_64 -accel tcg -smp 1 -m 1024 -nic none -display none -vga none
            -kernel {root}/vmlinuz -initrd {root}/initrd.img -append '{KERNEL_OPTIONS}'
            -drive file={root}.img,format=raw,if=virtio,snapshot=on
            -virtfs local,path={share},mount_tag=share,security_model=none,readonly=on
            -serial file:{self.console} -serial null
            -chardev socket,id=agent,fd={theirs.fileno()}
            -device virtio-serial -device virtserialport,chardev=agent,name=agent
        """
        lab.spawn(*shlex.split(command), pass_fds=[theirs.fileno()])
        theirs.close()
        ours.settimeout(4 * TIMEOUT)  # Longer than the agent lets a script run.
        self.port = lab.keep(ours.makefile("rw"))
        assert self.receive() == "booted"

    def receive(self):
        try:
            return json.loads(self.port.readline())
        except (OSError, ValueError) as error:
            raise AssertionError(f"the guest is silent:\n{self.console.read_text()}") from error

    def attempt(self, script):
        print(json.dumps(script), file=self.port, flush=True)
        answer = self.receive()
        assert answer != "booted", f"the guest has crashed:\n{self.console.read_text()}"
        status, *printed = answer
        return status, *map(base64.b64decode, printed)

    def bytes_of(self, script):
        status, output, errors = self.attempt(script)
        assert status == 0, f"{script}\n{(output + errors).decode(errors='replace')}"
        return output

    def __call__(self, script):
        """What a script prints. Each command of it must succeed."""
        return self.bytes_of(script).decode().strip()

    def refusal(self, script):
        status, _, errors = self.attempt(script)
        assert status != 0, script
        return errors.decode()

    def wait_until(self, script):
        self(f"until {script}; do [ $SECONDS -lt {TIMEOUT} ]; sleep 0.3; done")

    def write(self, path, text):
        self(f"mkdir -p {Path(path).parent}; printf %s {shlex.quote(text)} >{path}")

    def reboot(self):
        self("systemd-run --quiet --on-active=1 --timer-property=AccuracySec=1ms systemctl reboot")
        assert self.receive() == "booted"

    def load_board(self):
        self("insmod /mnt/board.ko; udevadm settle")

    def plug(self, part):
        self(f"echo board-{part} >{PARTS}/bind")

    def unplug(self, part):
        self(f"echo board-{part} >{PARTS}/unbind")

    def serve(self, config=""):
        """Starts the shipped unit."""
        self.write(CONFIG, config)
        self("systemctl start lcdmuxd")

    def unit(self, name, unit="lcdmuxd"):
        return self(f"systemctl show --value -p {name} {unit}")

    def panel(self, key):
        return json.loads(self("lcdctl status --json"))["panel"][key]

    def dots(self, options=""):
        picture = self.bytes_of(f"lcdctl {options} screenshot /tmp/shot.pbm; cat /tmp/shot.pbm")
        return pictures.of_image(Image.open(io.BytesIO(picture)))

    def journal(self, options="-u lcdmuxd"):
        """What has been logged since this test began."""
        return self(f"journalctl --quiet --since @$(cat /var/test-began) {options}")


class Board(Kernel):
    """Feeds the models from the module's recording, as a Kernel does from the stand-in's."""

    def __init__(self, lab, guest):
        super().__init__(lab)
        self.guest, self.trace = guest, self
        self.light = None

    def read(self):
        return self.guest.bytes_of("cat /sys/kernel/debug/board-recording")

    def records(self):
        for record in super().records():
            _, kind, lit, whole, _ = record
            if kind == ord("L") and whole:
                self.light = lit / whole
            yield record

    def ground(self, part, *lines):
        """Closes the switches of these lines, and opens the others."""
        self.guest(f"echo {sum(1 << line for line in lines)} >{PARTS}/board-{part}/grounded")
