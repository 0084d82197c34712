"""Who is asking: the public, a unit or the coordinator. And which requests another site may have caused."""

import base64
import hmac
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated
from urllib.parse import urlsplit

from anyio import to_thread
from fastapi import Depends, Request, Response
from fastapi.security import HTTPBearer

from sargraph.errors import InputError
from sargraph.registry.history import History, is_same_unit
from sargraph.registry.keys import key_digest, unit_with_key
from sargraph.registry.refusals import UnknownTeamError
from sargraph.web.problems import HttpError
from sargraph.web.sign_ins import SignIns
from sargraph.web.site import Site, ThisSite
from sargraph.web.traffic import Rank

SESSION_COOKIE = "sargraph_session"

_CHALLENGE = {"WWW-Authenticate": 'Bearer realm="sargraph"'}
_FORGET_SESSION = {"Set-Cookie": f"{SESSION_COOKIE}=; Max-Age=0; Path=/"}
_IN_OPENAPI = HTTPBearer(auto_error=False, description="The server's token, or a unit's key.")


@dataclass(frozen=True)
class Viewer:
    is_coordinator: bool = False
    unit: str | None = None

    @property
    def is_public(self) -> bool:
        return not (self.is_coordinator or self.unit)

    @property
    def rank(self) -> Rank:
        return Rank.COORDINATOR if self.is_coordinator else Rank.UNIT if self.unit else Rank.PUBLIC

    def sees_people_of(self, organization: str | None) -> bool:
        return self.is_coordinator or is_same_unit(self.unit, organization)

    def view_of(self, history: History) -> History:
        """Return what the viewer may know of a team. Other units see only its accepted revision."""
        if not history.entries or not self.sees_people_of(history.organization):
            history = history.public()
        elif self.unit:
            history = history.seen_by(self.unit)
        if not history.entries:
            raise UnknownTeamError(history.id)
        return history


PUBLIC, COORDINATOR = Viewer(), Viewer(is_coordinator=True)


def holder_of(secret: str, site: Site) -> Viewer | None:
    """Return whose token or key this is, or None if it is neither."""
    return COORDINATOR if _is_same(secret, site.settings.token) else _unit(key_digest(secret), site)


def _signed_in_as(request: Request, site: Site) -> Viewer | None:
    """Return who the browser is signed in as, or None if their key has since been revoked."""
    sign_in = _sign_ins(request).find(request.cookies.get(SESSION_COOKIE, ""))
    if sign_in is None:
        return PUBLIC
    return _unit(sign_in.key_digest, site) if sign_in.key_digest else COORDINATOR


def sign_in_browser(request: Request, response: Response, secret: str, holder: Viewer) -> None:
    sign_ins = _sign_ins(request)
    sign_ins.end(request.cookies.get(SESSION_COOKIE, ""))
    response.set_cookie(
        SESSION_COOKIE,
        sign_ins.begin(key_digest(secret) if holder.unit else None),
        max_age=int(sign_ins.seconds),
        httponly=True,
        samesite="strict",
        secure=request.scope["scheme"] == "https",
    )


def sign_out_browser(request: Request, response: Response) -> None:
    _sign_ins(request).end(request.cookies.get(SESSION_COOKIE, ""))
    response.headers.update(_FORGET_SESSION)


async def rank_of(request: Request) -> Rank:
    """Return how urgent a request is. It is for the route to refuse a wrong key, if it needs one."""
    request.state.viewer = PUBLIC  # for whom a page is framed, even an error's
    with suppress(InputError):
        request.state.viewer = await _identified(request, request.app.state.current.site)
    return Rank(request.state.viewer.rank)


async def _viewer(request: Request, site: ThisSite, _: Annotated[object, Depends(_IN_OPENAPI)]) -> Viewer:
    request.state.viewer = PUBLIC
    request.state.viewer = viewer = await _identified(request, site)  # again: a key may end during an upload
    return viewer


async def _identified(request: Request, site: Site) -> Viewer:
    """Return who is asking. A wrong token or key is refused, lest they take the public's view for all."""
    header = request.headers.get("authorization")
    if header is not None:
        secret = _secret_in(header)
        if _is_same(secret, site.settings.token):
            return COORDINATOR
        if viewer := await to_thread.run_sync(holder_of, secret, site):
            return viewer
        raise HttpError(401, "this is not the server's token, nor a unit's key", headers=_CHALLENGE)
    if SESSION_COOKIE not in request.cookies:
        return PUBLIC
    if viewer := await to_thread.run_sync(_signed_in_as, request, site):
        return viewer
    cause = "the key that you signed in with has been revoked"
    raise HttpError(401, cause, "Ask the coordinator for another.", _CHALLENGE | _FORGET_SESSION)


ThisViewer = Annotated[Viewer, Depends(_viewer)]


def token_needed() -> HttpError:
    suggestion = "Sign in, or send it as `Authorization: Bearer TOKEN`."
    return HttpError(401, "this needs the server's token, or a unit's key", suggestion, _CHALLENGE)


async def _require_token_or_key(viewer: ThisViewer) -> None:
    if viewer.is_public:
        raise token_needed()


async def _require_token(viewer: ThisViewer) -> None:
    if viewer.unit:
        raise HttpError(403, "only the coordinator may do this")
    if viewer.is_public:
        raise HttpError(401, "this needs the server's token", token_needed().suggestion, _CHALLENGE)


async def _require_own_site(request: Request) -> None:
    """Refuse what a browser says came from another site. Other clients say nothing, and obey no site."""
    fetched_from, origin = request.headers.get("sec-fetch-site"), request.headers.get("origin")
    is_foreign = fetched_from not in (None, "same-origin", "none")
    if fetched_from is None and origin is not None:
        is_foreign = True
        with suppress(ValueError):
            is_foreign = urlsplit(origin).netloc != request.headers.get("host")
    if is_foreign:
        raise HttpError(403, "another site may not make changes here")


NEEDS_TOKEN = Depends(_require_token)
NEEDS_TOKEN_OR_KEY = Depends(_require_token_or_key)
OWN_SITE_ONLY = Depends(_require_own_site)
WRITES = [OWN_SITE_ONLY, NEEDS_TOKEN_OR_KEY]
COORDINATOR_WRITES = [OWN_SITE_ONLY, NEEDS_TOKEN]


def _sign_ins(request: Request) -> SignIns:
    sign_ins: SignIns = request.app.state.current.sign_ins
    return sign_ins


def _unit(digest: str, site: Site) -> Viewer | None:
    """Return the viewer whose key this is. It is looked up every time, so that a revoked key ends at once."""
    with site.registry() as registry:
        unit = unit_with_key(registry, digest)
    return Viewer(unit=unit) if unit else None


def _is_same(given: str, expected: str) -> bool:
    return hmac.compare_digest(given.encode(errors="replace"), expected.encode(errors="replace"))


def _secret_in(header: str) -> str:
    """Return a request's token or key. It may be a Basic password, since SPARQL clients mostly send those."""
    scheme, _, credentials = header.partition(" ")
    if scheme.lower() == "basic":
        with suppress(ValueError):
            return base64.b64decode(credentials).decode().partition(":")[2]
    return credentials.strip() if scheme.lower() == "bearer" else ""
