"""A Graph Store Protocol server on loopback that notes each request and fails when told to."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

from sargraph.registry.publishing import INDEX_GRAPH


class MockStore(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/store"
        self.graphs = {}
        self.index = None  # the list of published graphs, which is in neither `graphs` nor `writes`
        self.refusals = []  # a method, and the status, headers and body that its next request gets
        self.writes = []  # the method and graph of each one that took effect
        self.authorizations = []
        self.challenge, self.admits = None, lambda authorization: True
        self.fixed_answer = None  # a status and headers, for every request
        self.writes_until_failure = None
        self.fails_after_writing = False  # the write takes effect, and its answer is lost


class _Handler(BaseHTTPRequestHandler):
    def _handle(self):
        store, authorization = self.server, self.headers.get("Authorization")
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        store.authorizations.append(authorization)
        (graph,) = parse_qs(urlsplit(self.path).query)["graph"]
        if store.fixed_answer:
            self._answer(*store.fixed_answer)
        elif not store.admits(authorization):
            self._answer(401, {"WWW-Authenticate": store.challenge})
        elif graph == INDEX_GRAPH:
            store.index = body if self.command == "PUT" else store.index
            self._answer(200 if store.index else 404, body=store.index if self.command == "GET" else None)
        elif store.refusals and store.refusals[0][0] == self.command:
            self._answer(*store.refusals.pop(0)[1:])
        elif self.command == "GET":
            self._answer(200 if graph in store.graphs else 404)
        elif store.writes_until_failure == len(store.writes):
            if store.fails_after_writing:
                self._write(graph, body)
            else:
                self._answer(503)
        else:
            self._answer(self._write(graph, body))

    do_GET = do_PUT = do_DELETE = _handle  # noqa: N815

    def _write(self, graph, body):
        self.server.writes.append((self.command, graph))
        if self.command == "PUT":
            self.server.graphs[graph] = body.decode()
            return 204
        return 404 if self.server.graphs.pop(graph, None) is None else 204

    def _answer(self, status, headers=(), body=None):
        """An error's body repeats the credentials, as a careless server's might."""
        self.send_response(status)
        for name, value in dict(headers).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body or b"")
        if status >= 400:
            self.wfile.write(str(self.headers.get("Authorization")).encode())

    def log_message(self, *_):
        pass


@contextmanager
def mock_store():
    with MockStore() as store:
        threading.Thread(target=store.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield store
        finally:
            store.shutdown()
