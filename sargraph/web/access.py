"""Who holds the token, and which requests another site may have caused."""

import base64
import hashlib
import hmac
from contextlib import suppress
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import Depends, Request
from fastapi.security import HTTPBearer

from sargraph.web.problems import HttpError
from sargraph.web.site import ThisSite

SESSION_COOKIE = "sargraph_session"

_CHALLENGE = {"WWW-Authenticate": 'Bearer realm="sargraph"'}
_IN_OPENAPI = HTTPBearer(auto_error=False, description="The server's token.")


def session_value(token: str) -> str:
    """What a signed-in browser holds. Cookies reach every port of a host, so it is not the token itself."""
    return hmac.new(token.encode(), b"session", hashlib.sha256).hexdigest()


def is_same(given: str, expected: str) -> bool:
    return hmac.compare_digest(given.encode(errors="replace"), expected.encode(errors="replace"))


def is_signed_in(request: Request, token: str) -> bool:
    return is_same(request.cookies.get(SESSION_COOKIE, ""), session_value(token))


async def holds_token(request: Request, site: ThisSite, _: Annotated[object, Depends(_IN_OPENAPI)]) -> bool:
    """A wrong token is refused, so that nobody takes the anonymous view for the whole."""
    header = request.headers.get("authorization")
    if header is None:
        return is_signed_in(request, site.settings.token)
    if not is_same(_token_in(header), site.settings.token):
        raise HttpError(401, "this is not the server's token", headers=_CHALLENGE)
    return True


HoldsToken = Annotated[bool, Depends(holds_token)]


def token_needed() -> HttpError:
    suggestion = "Sign in, or send it as `Authorization: Bearer TOKEN`."
    return HttpError(401, "this needs the server's token", suggestion, _CHALLENGE)


async def _require_token(holds: HoldsToken) -> None:
    if not holds:
        raise token_needed()


async def _require_own_site(request: Request) -> None:
    """Browsers say where a request came from. Other clients say nothing, and no site can drive them."""
    fetched_from, origin = request.headers.get("sec-fetch-site"), request.headers.get("origin")
    is_foreign = fetched_from not in (None, "same-origin", "none")
    if fetched_from is None and origin is not None:
        is_foreign = True
        with suppress(ValueError):
            is_foreign = urlsplit(origin).netloc != request.headers.get("host")
    if is_foreign:
        raise HttpError(403, "another site may not make changes here")


NEEDS_TOKEN = Depends(_require_token)
OWN_SITE_ONLY = Depends(_require_own_site)
WRITES = [OWN_SITE_ONLY, NEEDS_TOKEN]


def _token_in(header: str) -> str:
    """SPARQL clients mostly know only Basic, so the token may also be its password."""
    scheme, _, credentials = header.partition(" ")
    if scheme.lower() == "basic":
        with suppress(ValueError):
            return base64.b64decode(credentials).decode().partition(":")[2]
    return credentials.strip() if scheme.lower() == "bearer" else ""
