"""What applies to every request: caps on size and number, protective headers, HEAD, and CORS for reads."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.middleware.cors import CORSMiddleware
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from sargraph.web.problems import HttpError, problem_response, server_busy
from sargraph.web.settings import MEGABYTE, Limits

_POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "frame-ancestors 'none'; form-action 'self'; base-uri 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


class Caps:
    """Reads each body whole before any route sees it, refusing it as soon as it is too large."""

    def __init__(self, app: ASGIApp, limits: Limits) -> None:
        self._app = app
        self._limits = limits
        self._in_progress = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        self._in_progress += 1
        try:
            pending = [await self._admitted(scope, receive)]
        except HttpError as error:
            return await problem_response(error)(scope, receive, send)
        else:

            async def replay() -> Message:
                return pending.pop() if pending else await receive()

            if pending[0]["type"] == "http.request":
                await self._app(scope, replay, send)
            return None
        finally:
            self._in_progress -= 1

    async def _admitted(self, scope: Scope, receive: Receive) -> Message:
        """The whole request as one message, or the client's disconnection."""
        if self._in_progress > self._limits.requests_at_once:
            raise server_busy()
        declared, body = Headers(scope=scope).get("content-length", ""), bytearray()
        self._check_size(int(declared) if declared.isdecimal() else 0)
        while (message := await receive())["type"] == "http.request":
            body += message.get("body", b"")
            self._check_size(len(body))
            if not message.get("more_body"):
                return {"type": "http.request", "body": bytes(body)}
        return message

    def _check_size(self, size: int) -> None:
        if size > self._limits.request_bytes:
            limit = f"{self._limits.request_bytes / MEGABYTE:g} MB"
            raise HttpError(413, f"this request is larger than the limit of {limit}", "Send it in parts.")


class ProtectiveHeaders:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                if not scope["path"].startswith("/static"):  # an answer may hold personal data
                    headers["Cache-Control"] = "no-store"
            await send(message)

        await self._app(scope, receive, send_with_headers)


class HeadAsGet:
    """FastAPI's routes answer only GET. The HTTP server still sees a HEAD, and leaves the body out."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        await self._app({**scope, "method": "GET"} if scope.get("method") == "HEAD" else scope, receive, send)


class CorsForReads:
    """Any site may read, never with the browser's cookies. A POST is a read, but for the stored teams."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._get_only, self._get_and_post = (
            CORSMiddleware(app, ["*"], methods, ["Authorization"], expose_headers=["ETag"])
            for methods in (["GET", "HEAD"], ["GET", "HEAD", "POST"])
        )

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        path = scope.get("path", "")
        if path.startswith(("/api/teams", "/api/reviews")):
            await (self._get_only if scope["method"] in ("GET", "OPTIONS") else self._app)(
                scope, receive, send
            )
        elif path.startswith(("/sparql", "/api/", "/terms/", "/openapi.json")):
            await self._get_and_post(scope, receive, send)
        else:
            await self._app(scope, receive, send)
