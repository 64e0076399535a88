"""Runs the real programs, in a scratch folder."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from pathlib import Path

from tests.harness import pictures
from tests.harness.clients import TIMEOUT, Rpc, connect, exchange

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("LCDMUX_BUILD", SOURCE / "build"))
SANITIZED = "-fsanitize" in (BUILD / "Makefile").read_text()
ENVIRONMENT = {
    **{key: value for key, value in os.environ.items() if not key.startswith("LCDMUX_")},
    "PATH": f"{BUILD}:{os.environ['PATH']}",
    # gcc 12's leak check can crash on the thread-local data of a library that dlopen() loaded.
    "ASAN_OPTIONS": "verify_asan_link_order=0:intercept_tls_get_addr=0:exitcode=97",
    "UBSAN_OPTIONS": "halt_on_error=1:exitcode=97",
    "TSAN_OPTIONS": "halt_on_error=1:exitcode=97",
}


def eventually(condition):
    """Waits for a true value, and gives it. The limit only ends a test that has failed."""
    end = time.monotonic() + TIMEOUT
    while not (value := condition()):
        assert time.monotonic() < end, "it never came true"
        time.sleep(0.01)
    return value


def run(*command, status=0, stdin=b"", env=None, **options):
    """Gives standard output if it should succeed, else standard error."""
    done = subprocess.run(
        [word if isinstance(word, bytes) else str(word) for word in command],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        env={**ENVIRONMENT, **(env or {})},
        capture_output=True,
        timeout=3 * TIMEOUT,
        **options,
    )
    assert done.returncode == status, done.stderr.decode(errors="replace")
    return (done.stderr if status else done.stdout).decode()


class Lab(contextlib.ExitStack):
    """Owns a folder and all that is started in it. Its path is short, as a socket's must be."""

    def __init__(self):
        super().__init__()
        self.path = Path(tempfile.mkdtemp(prefix="lcdmux."))
        self.callback(shutil.rmtree, self.path)

    def keep(self, closable):
        return self.enter_context(contextlib.closing(closable))

    def port(self):
        """Reserves a TCP port on every address, so that the kernel gives it to no other test.

        This socket never listens, which lets a server with SO_REUSEADDR use the port.
        """
        family = socket.AF_INET6 if socket.has_dualstack_ipv6() else socket.AF_INET
        holder = self.keep(socket.socket(family))
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, True)
        if family == socket.AF_INET6:
            holder.setsockopt(socket.IPPROTO_IPV6, socket.IPV6_V6ONLY, False)
        holder.bind(("", 0))
        return holder.getsockname()[1]

    def spawn(self, *command, env=None, **options):
        environment = {**ENVIRONMENT, **(env or {})}
        process = subprocess.Popen(list(map(str, command)), env=environment, **options)
        self.enter_context(process)
        self.callback(process.kill)
        return process

    def daemon(self, config="", **options):
        return Daemon(self, config, **options).start()

    def refusal(self, config, **options):
        """What the daemon says when it will not start."""
        daemon = Daemon(self, config, **options)
        return run(*daemon.command, status=1, env=daemon.env, **daemon.options)


class Daemon:
    """In its configuration, {dir} stands for the lab's folder."""

    def __init__(self, lab, config, name="lcd", env=None, wrapper=(), **options):
        self.lab, self.env, self.options = lab, env, options
        self.config, self.socket, self.state, self.log_path = (
            lab.path / f"{name}.{suffix}" for suffix in ("conf", "sock", "state", "log")
        )
        self.command = [*wrapper, "lcdmuxd", "--config", self.config, "--socket", self.socket]
        self.configure(config)

    def configure(self, config):
        if isinstance(config, str):
            config = config.replace("{dir}", str(self.lab.path)).encode()
        self.config.write_bytes(config)

    def start(self):
        with self.log_path.open("a") as log:
            self.process = self.lab.spawn(*self.command, env=self.env, stderr=log, **self.options)
        self.lab.callback(self.stop)
        self.rpc = eventually(self.try_to_connect)
        self.rpc("ping")
        return self

    def try_to_connect(self):
        assert self.process.poll() is None, self.log
        with contextlib.suppress(FileNotFoundError, ConnectionRefusedError):
            return self.lab.keep(Rpc(self.socket))

    def stop(self):
        """A clean exit also says that no sanitizer found anything."""
        if self.process.returncode is None:
            self.process.terminate()
            assert self.process.wait(TIMEOUT) == 0, self.log

    def kill(self):
        self.process.kill()
        self.process.wait()

    @contextlib.contextmanager
    def stopped(self):
        self.process.send_signal(signal.SIGSTOP)
        os.waitpid(self.process.pid, os.WUNTRACED)
        try:
            yield
        finally:
            self.process.send_signal(signal.SIGCONT)

    def wake_ups(self):
        """How often its threads have gone to sleep."""
        files = Path(f"/proc/{self.process.pid}/task").glob("*/status")
        lines = (line for file in files for line in file.read_text().splitlines())
        return sum(int(line.split()[1]) for line in lines if line.startswith("voluntary_ctxt"))

    def reload(self, config):
        """Gives what it logs."""
        before = len(self.log)
        self.configure(config)
        self.process.send_signal(signal.SIGHUP)
        eventually(lambda: any(w in self.log[before:] for w in ("reloaded", "old settings")))
        return self.log[before:]

    @property
    def log(self):
        return self.log_path.read_text()

    def connect(self):
        return self.lab.keep(connect(self.socket))

    def client(self):
        return self.lab.keep(Rpc(self.socket))

    def send(self, *frames):
        with connect(self.socket) as client:
            return exchange(client, *frames)

    def ctl(self, *words, **options):
        return run("lcdctl", "--socket", self.socket, *words, **options)

    def spawn_ctl(self, *words, **options):
        return self.lab.spawn("lcdctl", "--socket", self.socket, *words, **options)

    def dots(self):
        return pictures.of_screenshot(self.rpc("screenshot"))

    def show(self, dots):
        size = [self.rpc("hello")[side] for side in ("width", "height")]
        self.rpc("bitmap", 0, 0, *size, pictures.to_rows(dots, *size))

    def layers(self):
        return {layer["name"]: layer for layer in self.rpc("layer_list")}

    def panel(self, key):
        return self.rpc("status")["panel"][key]

    def counter(self, key):
        return self.rpc("status")["counters"][key]

    def memory_kib(self, kind="RssAnon"):
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split(f"{kind}:")[1].split()[0])
