import threading
import time
from contextlib import suppress
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer

import httpx

LOSE_ANSWER = "lose answer"


class Relay(ThreadingTCPServer):
    """Passes requests on to a loopback server, except for the faults that a test has lined up."""

    daemon_threads = True

    def __init__(self, target):
        super().__init__(("127.0.0.1", 0), Passage)
        self.url = f"http://127.0.0.1:{self.server_address[1]}"
        self.target = target
        self.client = httpx.Client(timeout=None)
        self.faults = {}
        self.seen = []
        threading.Thread(target=self.serve_forever, args=[0.02], daemon=True).start()

    def fail(self, path_end, *faults):
        """Each fault is LOSE_ANSWER, or the status and headers that a proxy answers with."""
        self.faults[path_end] = list(faults)

    def times(self, path_end):
        return [at for path, at, _, _ in self.seen if path.endswith(path_end)]

    def close(self):
        self.shutdown()
        self.server_close()


class Passage(BaseHTTPRequestHandler):
    def relay(self):
        relay = self.server
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        headers = {name: value for name, value in self.headers.items() if name.lower() != "host"}
        relay.seen.append((self.path, time.monotonic(), headers, body))
        fault = next((left.pop(0) for end, left in relay.faults.items() if left and self.path.endswith(end)), None)
        with suppress(OSError, httpx.TransportError):
            if isinstance(fault, tuple):
                return self.answer(*fault, b"<html>a proxy's page</html>")
            response = relay.client.request(self.command, relay.target + self.path, headers=headers, content=body)
            if fault != LOSE_ANSWER:
                kept = {name: value for name, value in response.headers.items() if name.startswith(("x-", "content-t"))}
                self.answer(response.status_code, kept, response.content)

    do_GET = do_POST = relay

    def answer(self, status, headers, body):
        self.send_response(status)
        for name, value in {**headers, "Content-Length": len(body)}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *args):
        pass
