"""What applies to every request: HTTPS behind a proxy, protective headers, HEAD, and CORS for reads."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.middleware.cors import CORSMiddleware
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_FORWARDED_HTTPS = re.compile(r'[^,]*\bproto="?https', re.IGNORECASE)  # RFC 7239, for the first proxy
_POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "frame-ancestors 'none'; form-action 'self'; base-uri 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


class HttpsBehindProxy:
    """Takes a proxy's word that the client used HTTPS, whatever address the proxy has.

    Whoever says so falsely gets only https links and a stricter cookie, in their own answers.
    """

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            headers = Headers(scope=scope)
            proto, forwarded = headers.get("x-forwarded-proto", ""), headers.get("forwarded", "")
            if proto.lower().startswith("https") or _FORWARDED_HTTPS.match(forwarded):
                scope = {**scope, "scheme": "https"}
        await self._app(scope, receive, send)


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
            app = self._get_only if scope["method"] in ("GET", "OPTIONS") else self._app
        elif path.startswith(("/sparql", "/api/", "/terms/", "/openapi.json")):
            app = self._get_and_post
        else:
            app = self._app
        await app(scope, receive, send)
