"""Listening for a browser."""

import errno
import socket
from collections.abc import Callable, Iterable
from functools import cache, partial
from ipaddress import ip_address
from typing import Any, Final
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.middleware.dispatcher import DispatcherMiddleware
from werkzeug.serving import BaseWSGIServer, WSGIRequestHandler, make_server

from lexdb import building
from lexdb.bundled import LANGUAGES
from lexdb.errors import LexdbError
from lexdb.explorer.app import create_app
from lexdb.explorer.hosts import own_hosts
from lexdb.store.lexicon import Lexicon

#: The same port each time keeps links good from one day to the next.
USUAL_PORT: Final = 8765


class _QuietHandler(WSGIRequestHandler):
    timeout = 60  # seconds for which a silent connection may hold its thread

    def log(self, type: str, message: str, *args: Any) -> None:
        """Keep a line for each request out of the terminal."""


def listen(
    lexicon: Lexicon, host: str, port: int | None, language: str | None = None
) -> BaseWSGIServer:
    """A server that is ready for `serve_forever`. With no port: the usual one, or any free one."""
    with _bind(host, port) as listener:
        address, port = listener.getsockname()[:2]
        app = application(lexicon, own_hosts(host, address), language)
        return make_server(
            address, port, app, threaded=True, request_handler=_QuietHandler, fd=listener.fileno()
        )


def application(
    lexicon: Lexicon, is_own: Callable[[str], bool], language: str | None
) -> WSGIApplication:
    """The pages of a lexicon. If it is that of a bundled `language`, those of the others too."""
    homes = {name: "/" if name == language else f"/{name}/" for name in LANGUAGES if language}
    first = create_app(lexicon, is_own, homes)

    @cache
    def app_of(name: str) -> WSGIApplication:
        return create_app(building.open(name, preload=None), is_own, homes)

    def answer(name: str, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        # Opening may mean building, so it waits for a request that won't be refused.
        return (app_of(name) if is_own(environ.get("HTTP_HOST", "")) else first)(environ, start)

    others = {f"/{name}": partial(answer, name) for name in homes if name != language}
    return DispatcherMiddleware(first, dict(others))


def address_of(server: BaseWSGIServer) -> str:
    """Where a browser on this machine finds the server."""
    host = "localhost" if ip_address(server.host).is_unspecified else server.host
    return f"http://{f'[{host}]' if ':' in host else host}:{server.port}/"


def _bind(host: str, port: int | None) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    wanted = USUAL_PORT if port is None else port
    try:
        return socket.create_server((host, wanted), family=family)
    except (OSError, TypeError) as error:  # the latter for a name that can't be encoded
        if port is None and getattr(error, "errno", None) == errno.EADDRINUSE:
            return _bind(host, 0)
        reason = getattr(error, "strerror", None) or error
        raise LexdbError(f"can't listen on {host}, port {wanted}: {reason}") from None
