"""Clients that share no code with the product."""

import socket

import msgpack

ACK, NAK = b"\x06", b"\x15"
TIMEOUT = 20


def frame(code, *data):
    body = b"".join(part if isinstance(part, bytes) else bytes([part]) for part in data)
    return bytes([0xAA, code]) + body + b"\xf8\x8f\x88\xff"


def connect(address, source=None):
    if isinstance(address, tuple):
        return socket.create_connection(address, TIMEOUT, source and (source, 0))
    client = socket.socket(socket.AF_UNIX)
    try:
        client.connect(str(address))
    except OSError:
        client.close()
        raise
    client.settimeout(TIMEOUT)
    return client


def read_exactly(client, count):
    """Gives less only if the daemon closes the connection."""
    received = bytearray()
    try:
        while len(received) < count and (more := client.recv(count - len(received))):
            received += more
    except ConnectionResetError:
        pass
    return bytes(received)


def exchange(client, *frames):
    client.sendall(b"".join(frames))
    return read_exactly(client, len(frames))


class Refused(Exception):
    def __init__(self, error):
        super().__init__(f"{error['code']}: {error['message']}")
        self.code, self.message = error["code"], error["message"]


class Rpc:
    def __init__(self, address, source=None):
        self.socket = connect(address, source)
        self.unpacker = msgpack.Unpacker()
        self.events = []
        self.last_id = 0

    def close(self):
        self.socket.close()

    def receive(self):
        while True:
            for message in self.unpacker:
                return message
            data = self.socket.recv(65536)
            if not data:
                raise ConnectionResetError("the daemon closed the connection")
            self.unpacker.feed(data)

    def __call__(self, method, /, *arguments, **options):
        self.last_id += 1
        params = [*arguments, options] if options else list(arguments)
        self.socket.sendall(msgpack.packb([0, self.last_id, method, params]))
        while (message := self.receive())[0] == 2:
            if message[1] == "error":
                raise Refused(message[2][0])
            self.events.append((message[1], message[2][0]))
        assert message[:2] == [1, self.last_id]
        if message[2] is not None:
            raise Refused(message[2])
        return message[3]

    def next_event(self):
        if self.events:
            return self.events.pop(0)
        _, name, (value,) = self.receive()
        return name, value
