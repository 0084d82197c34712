"""A client for the SPARQL 1.1 Graph Store Protocol."""

import math
import re
import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from email.utils import parsedate_to_datetime
from functools import partial
from typing import Self

import httpx
from pyoxigraph import RdfFormat, parse, serialize

from sargraph.errors import InputError, Place
from sargraph.wording import counted

USER_VARIABLE = "SARGRAPH_STORE_USER"
PASSWORD_VARIABLE = "SARGRAPH_STORE_PASSWORD"
TOKEN_VARIABLE = "SARGRAPH_STORE_TOKEN"

_TIMEOUT = httpx.Timeout(300, connect=10)
_GONE = (404, 410)
_RETRIES = 3
_LONGEST_WAIT_SECONDS = 30
_LONGEST_REASON = 300  # characters
_STRING = re.compile(rb'".*"')  # a line of N-Triples has at most one
_BRACKET = re.compile(rb"[<>{}]")
_LOOPBACK = ("localhost", "127.0.0.1", "::1")
_PROXIED = ("all://", "http://", "https://")
_TURTLE = "text/turtle"
_WHICH_URL = "Give the store's Graph Store Protocol address, which is not its query endpoint."
_ADVICE = {
    401: f"Set {USER_VARIABLE} and {PASSWORD_VARIABLE}, or {TOKEN_VARIABLE}, to credentials that it accepts.",
    403: "The store must allow these credentials to write.",
    404: _WHICH_URL,
    405: _WHICH_URL,
    415: _WHICH_URL,
}


@dataclass(frozen=True)
class Credentials:
    user: str = field(default="", repr=False)
    password: str = field(default="", repr=False)
    token: str = field(default="", repr=False)

    def __post_init__(self) -> None:
        # Checked here since the HTTP library would quote a bad header in its error.
        if not all("!" <= character <= "~" for character in self.token):
            raise InputError(f"{TOKEN_VARIABLE} has a character that no token can have")
        if not (self.user + self.password).isprintable():
            raise InputError(f"{USER_VARIABLE} or {PASSWORD_VARIABLE} has a control character")

    @classmethod
    def from_environment(cls, environment: Mapping[str, str]) -> Self:
        user, password, token = (
            environment.get(name, "") for name in (USER_VARIABLE, PASSWORD_VARIABLE, TOKEN_VARIABLE)
        )
        return cls(user, password, token.strip())


class GraphStore:
    """Redirects are not followed, so data and credentials go only to the address that was given."""

    def __init__(self, url: str, credentials: Credentials) -> None:
        self._url = _checked(url)
        self._credentials = credentials
        bearer = {"Authorization": f"Bearer {credentials.token}"} if credentials.token else {}
        # A proxy named in the environment would see what is sent, and its loopback is not this machine's.
        direct = dict.fromkeys(_PROXIED) if self._url.host in _LOOPBACK else None
        self._client = httpx.Client(headers=bearer, timeout=_TIMEOUT, mounts=direct)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._client.close()

    @property
    def url(self) -> str:
        return str(self._url)

    @property
    def is_exposed(self) -> bool:
        """Return whether what is sent crosses a network unencrypted."""
        return self._url.scheme == "http" and self._url.host not in _LOOPBACK

    def has(self, graph: str) -> bool:
        response = self._send("GET", graph, tolerated=_GONE, is_read=False)  # Virtuoso has no HEAD
        if response.is_success and response.headers.get("Content-Type", "").startswith("text/html"):
            # A sign-in page may answer 200 to every write, and keep nothing.
            raise InputError("this address gives a web page, not a graph", Place(self.url), _WHICH_URL)
        return response.is_success

    def get(self, graph: str) -> bytes | None:
        response = self._send("GET", graph, tolerated=_GONE)
        return response.content if response.is_success else None

    def put(self, graph: str, turtle: bytes) -> bool:
        """Replace a graph. Return False if the store has only promised to."""
        return self._send("PUT", graph, _plainest(turtle)).status_code != httpx.codes.ACCEPTED

    def delete(self, graph: str) -> bool:
        """Delete a graph. Return False if the store has only promised to."""
        is_promised = self._send("DELETE", graph, tolerated=_GONE).status_code == httpx.codes.ACCEPTED
        return not (is_promised and self.has(graph))

    def _send(
        self,
        method: str,
        graph: str,
        turtle: bytes | None = None,
        tolerated: tuple[int, ...] = (),
        is_read: bool = True,
    ) -> httpx.Response:
        request = partial(self._request, method, graph, turtle, is_read)
        response = request()
        if response.status_code == 401 and self._credentials.user and self._client.auth is None:
            # Only now, so that a store which asks for Digest never gets the password itself.
            challenge = response.headers.get("WWW-Authenticate", "").lower()
            scheme = httpx.DigestAuth if "digest " in challenge else httpx.BasicAuth
            self._client.auth = scheme(self._credentials.user, self._credentials.password)
            response = request()
        for _ in range(_RETRIES):
            if (seconds := _retry_after(response)) is None or seconds > _LONGEST_WAIT_SECONDS:
                break
            time.sleep(seconds)
            response = request()
        status = response.status_code
        if response.is_success or status in tolerated:
            return response
        answer = f"{status} {httpx.codes.get_reason_phrase(status)}".strip()
        cause = f"the store answered {answer} to {method} <{graph}>{self._reason(response)}"
        raise InputError(cause, Place(self.url), _advice(response))

    def _reason(self, response: httpx.Response) -> str:
        """Return what the store says of a refused request, less any credentials that it repeats."""
        if response.request.method == "GET" or response.status_code in (401, 403, 407):
            return ""
        text, sent = response.text, response.request.headers.get("Authorization", "")
        for secret in filter(None, [sent, *sent.split()[1:], self._credentials.password]):
            text = text.replace(secret, "...")
        if "html" in response.headers.get("Content-Type", ""):
            text = re.sub(r"<[^<>]*>", " ", text)
        text = " ".join(text.split())[:_LONGEST_REASON]
        return f' ("{text}")' if text else ""

    def _request(self, method: str, graph: str, turtle: bytes | None, is_read: bool) -> httpx.Response:
        url = self._url.copy_set_param("graph", graph)
        # Virtuoso answers a write in HTML, and with 406 if that is not accepted.
        headers = {"GET": {"Accept": _TURTLE}, "PUT": {"Content-Type": _TURTLE}}.get(method)
        try:
            with self._client.stream(method, url, content=turtle, headers=headers) as response:
                if is_read:  # reading keeps the connection; the standards are not worth that
                    response.read()
                return response
        except httpx.HTTPError as error:
            cause = f"the store cannot be reached: {str(error) or type(error).__name__}"
            raise InputError(cause, Place(self.url)) from None


def _retry_after(response: httpx.Response) -> float | None:
    """Return the seconds that a busy store asks for, as a number or as a time."""
    asked = response.headers.get("Retry-After", "").strip()
    if response.status_code not in (429, 503):
        return None
    try:
        return (
            int(asked) if asked.isdigit() else max(0, parsedate_to_datetime(asked).timestamp() - time.time())
        )
    except (ValueError, OverflowError):
        return None


def _advice(response: httpx.Response) -> str | None:
    if (seconds := _retry_after(response)) is not None or response.status_code == 429:
        wait = f"Wait {counted(math.ceil(seconds), 'second')}" if seconds else "Wait a while"
        return f"The store is busy. {wait}, and run the command again to carry on from here."
    if response.is_redirect:
        return "Give the address that it redirects to."
    if response.is_server_error:
        return "Run the command again to carry on from here."
    if (response.request.method, response.status_code) == ("GET", 400):  # an endpoint that wants a query
        return _WHICH_URL
    return _ADVICE.get(response.status_code)


def _plainest(turtle: bytes) -> bytes:
    """Return the same graph with one triple to a line, and with the brackets in its strings escaped.

    Virtuoso misreads compact Turtle, and guesses the format from the content: "<html>" in a name would do.
    """
    triples = serialize(parse(turtle, RdfFormat.TURTLE), format=RdfFormat.N_TRIPLES) or b""
    return _STRING.sub(lambda text: _BRACKET.sub(lambda found: b"\\u%04X" % ord(found[0]), text[0]), triples)


def _checked(url: str) -> httpx.URL:
    """Return the address, if it is usable. An error never quotes it, since it may hold a password."""
    try:
        parsed = httpx.URL(url)
    except (httpx.InvalidURL, UnicodeError):
        parsed = httpx.URL()
    if parsed.scheme not in ("http", "https") or not parsed.host or (parsed.port or 0) > 65535:
        raise InputError("the store's address is not an http or https URL")
    if parsed.userinfo:
        advice = f"Put them in {USER_VARIABLE} and {PASSWORD_VARIABLE}."
        raise InputError("the store's address has credentials in it", suggestion=advice)
    if parsed.query:
        raise InputError("the store's address has a query string", suggestion="Leave out all from the `?`.")
    return parsed.copy_with(fragment=None)
