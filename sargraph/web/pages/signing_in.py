"""Signing in with the server's token, and out again."""

import re
from typing import Annotated

from fastapi import APIRouter, Form, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.web.access import OWN_SITE_ONLY, SESSION_COOKIE, is_same, session_value
from sargraph.web.pages.rendering import page
from sargraph.web.site import ThisSite

router = APIRouter()

_OWN_PATH = re.compile(r"/(?![/\\])[^\x00-\x1f\\]*")


@router.get("/sign-in")
def form(request: Request, then: str = "") -> Response:
    return page(request, "sign_in.html", then=then, refused=False)


@router.post("/sign-in", dependencies=[OWN_SITE_ONLY])
def sign_in(
    request: Request, site: ThisSite, token: Annotated[str, Form()] = "", then: Annotated[str, Form()] = ""
) -> Response:
    if not is_same(token.strip(), site.settings.token):
        refusal = page(request, "sign_in.html", then=then, refused=True)
        refusal.status_code = 403
        return refusal
    response = RedirectResponse(then if _OWN_PATH.fullmatch(then) else "/teams", 303)
    is_https = request.scope["scheme"] == "https"
    response.set_cookie(
        SESSION_COOKIE, session_value(site.settings.token), httponly=True, samesite="strict", secure=is_https
    )
    return response


@router.post("/sign-out", dependencies=[OWN_SITE_ONLY])
def sign_out() -> Response:
    response = RedirectResponse("/", 303)
    response.delete_cookie(SESSION_COOKIE)
    return response
