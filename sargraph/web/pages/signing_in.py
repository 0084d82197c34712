"""Signing in with the server's token or a unit's key, and out again."""

import re

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from sargraph.web.access import OWN_SITE_ONLY, holder_of, sign_in_browser, sign_out_browser
from sargraph.web.pages.rendering import page
from sargraph.web.parameters import FormText
from sargraph.web.site import ThisSite

router = APIRouter()

_OWN_PATH = re.compile(r"/(?![/\\])[^\x00-\x1f\\]*")


@router.get("/sign-in")
def form(request: Request, then: str = "") -> Response:
    return page(request, "sign_in.html", then=then, refused=False)


@router.post("/sign-in", dependencies=[OWN_SITE_ONLY])
def sign_in(request: Request, site: ThisSite, token: FormText = "", then: FormText = "") -> Response:
    holder = holder_of(token.strip(), site)
    if holder is None:
        return page(request, "sign_in.html", 403, then=then, refused=True)
    response = RedirectResponse(then if _OWN_PATH.fullmatch(then) else "/teams", 303)
    sign_in_browser(request, response, token.strip(), holder)
    return response


@router.post("/sign-out", dependencies=[OWN_SITE_ONLY])
def sign_out(request: Request) -> Response:
    response = RedirectResponse("/", 303)
    sign_out_browser(request, response)
    return response
