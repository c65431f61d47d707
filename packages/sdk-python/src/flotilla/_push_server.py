"""The HTTP side of push delivery."""

import selectors
import socket
import socketserver
from collections.abc import Callable
from contextlib import suppress
from http.server import BaseHTTPRequestHandler

from ._errors import ConfigError
from ._json import encode
from ._records import Json

# A little over the largest message, which translation between versions can grow.
LARGEST_BODY_BYTES = 20 * 1024 * 1024


class Exchange(BaseHTTPRequestHandler):
    """One request, on a connection of its own."""

    server: "PushServer"
    timeout = 30
    disable_nagle_algorithm = True

    def handle(self) -> None:
        # A caller that hangs up is no trouble.
        with suppress(OSError):
            super().handle()

    def do_GET(self) -> None:
        self.answer(200 if self.path == "/health" else 405, {"status": "listening"})

    def do_POST(self) -> None:
        length = self.headers.get("Content-Length", "")
        if not length.isdecimal():
            self.answer(411, {"error": "Content-Length is missing"})
        elif float(length) > LARGEST_BODY_BYTES:
            self.answer(413, {"error": "the body is larger than any that the platform sends"})
        else:
            self.server.on_post(self, self.rfile.read(int(length)))

    def log_message(self, format: str, *args: object) -> None:
        pass

    def answer(self, status: int, body: Json) -> None:
        data = encode(body)
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(data)))
        self.end_headers()
        self.wfile.write(data)

    def open_stream(self) -> None:
        self.send_response(200)
        self.send_header("Content-Type", "text/event-stream")
        self.send_header("Cache-Control", "no-cache")
        self.end_headers()

    def emit(self, event: Json) -> None:
        self.wfile.write(b"data: " + encode(event) + b"\n\n")

    def hung_up(self) -> bool:
        with selectors.DefaultSelector() as selector:
            selector.register(self.connection, selectors.EVENT_READ)
            try:
                return bool(selector.select(0)) and not self.connection.recv(1, socket.MSG_PEEK)
            except OSError:
                return True


class PushServer(socketserver.ThreadingTCPServer):
    allow_reuse_address = True
    daemon_threads = True
    request_queue_size = 128

    def __init__(self, host: str, port: int, on_post: Callable[[Exchange, bytes], None]) -> None:
        is_ipv6 = ":" in host
        self.address_family = socket.AF_INET6 if is_ipv6 else socket.AF_INET
        self.on_post = on_post
        try:
            super().__init__((host, port), Exchange)
        except (OSError, OverflowError) as error:
            raise ConfigError(f"cannot listen on {host}:{port}: {error}") from None
        self.url = f"http://{f'[{host}]' if is_ipv6 else host}:{self.server_address[1]}/a2a"
