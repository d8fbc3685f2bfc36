import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from standardwebhooks import Webhook


class Receiver:
    """Listens on loopback. It answers with each of `answers` in turn, and then with 204."""

    def __init__(self):
        self.calls, self.answers, self.may_answer = [], [], threading.Event()
        self.may_answer.set()
        receiver = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                body = self.rfile.read(int(self.headers["Content-Length"] or 0))
                receiver.calls.append((self.path, dict(self.headers), body))
                receiver.may_answer.wait(60)
                self.send_response(receiver.answers.pop(0) if receiver.answers else 204)
                self.send_header("Location", f"{receiver.url}/moved")
                self.end_headers()

            def do_GET(self):
                self.do_POST()

            def log_message(self, *_):
                pass

        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server.server_port}/pager-password"

    def __enter__(self):
        threading.Thread(target=self.server.serve_forever, args=[0.02], daemon=True).start()
        return self

    def __exit__(self, *_):
        self.may_answer.set()
        self.server.shutdown()
        self.server.server_close()

    @property
    def ids(self):
        return [headers["webhook-id"] for _, headers, _ in self.calls]

    @property
    def types(self):
        return [json.loads(body)["type"] for _, _, body in self.calls]

    def verified(self, secret):
        """As the standard's own library reads them."""
        return [Webhook(secret).verify(body, headers) for _, headers, body in self.calls]
