"""Runs lcdmux-web, and speaks HTTP to it."""

import contextlib
import http.client
import json
import socket
from collections import namedtuple

from tests.harness import pictures
from tests.harness.clients import TIMEOUT, connect
from tests.harness.daemon import Daemon, eventually

JSON = {"Content-Type": "application/json"}
Reply = namedtuple("Reply", "status headers body")


class Web:
    stop, wake_ups, memory_kib, log = Daemon.stop, Daemon.wake_ups, Daemon.memory_kib, Daemon.log

    def __init__(self, lab, daemon_socket, *options, host="127.0.0.1", env=None):
        self.lab, self.env, self.address = lab, env, (host, lab.port())
        self.listen = f"{host}:{self.address[1]}"
        self.url, self.log_path = f"http://{self.listen}", lab.path / f"web-{self.address[1]}.log"
        self.command = ["lcdmux-web", "--listen", self.listen, "--socket", daemon_socket, *options]
        self.start()

    def start(self):
        with self.log_path.open("w") as log:
            self.process = self.lab.spawn(*self.command, env=self.env, stderr=log)
        self.lab.callback(self.stop)
        eventually(lambda: "serving" in self.log or self.process.poll() is not None)
        assert self.process.poll() is None, self.log

    def request(self, method, path, body=None, headers=()):
        with contextlib.closing(http.client.HTTPConnection(*self.address, TIMEOUT)) as client:
            client.request(method, path, body, dict(headers))
            response = client.getresponse()
            return Reply(response.status, response.headers, response.read())

    def get(self, path, **headers):
        return self.request("GET", path, headers=headers)

    def post(self, method, params, **headers):
        """Gives the status and the decoded body. Bytes are sent as they are."""
        body = params if isinstance(params, bytes) else json.dumps(params)
        reply = self.request("POST", f"/api/{method}", body, {**JSON, **headers})
        assert reply.headers["Content-Type"] == "application/json"
        return reply.status, json.loads(reply.body)

    def refusal(self, method, params, **headers):
        status, body = self.post(method, params, **headers)
        return status, body and body["code"]

    def viewer(self):
        return self.lab.keep(Viewer(self.address))


class Viewer:
    """Follows /events, with little room for what it has not read."""

    def __init__(self, address):
        self.socket = connect(address)
        self.socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 32 * 1024)
        self.socket.sendall(b"GET /events HTTP/1.1\r\nHost: localhost\r\n\r\n")
        self.response = http.client.HTTPResponse(self.socket)
        self.response.begin()
        self.hello = self.next_event() if self.response.status == 200 else None

    def close(self):
        self.response.close()
        self.socket.close()

    def next_event(self):
        while not (line := self.response.readline()).startswith(b"event: "):
            assert line, "the stream has ended"
        data = self.response.readline().removeprefix(b"data: ")
        return line[7:].strip().decode(), json.loads(data)

    def await_dots(self, dots):
        """Gives how many other events came first."""
        others = 0
        while True:
            name, frame = self.next_event()
            size = frame.get("width"), frame.get("height")
            if name == "frame" and frame["rows"] == pictures.to_rows(dots, *size).hex():
                return others
            others += 1
