"""Which values of the Host header name this server."""

import re
import socket
from collections.abc import Callable
from ipaddress import ip_address
from typing import Final

_HOST: Final = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::[0-9]{1,5})?")
_LOOPBACK: Final = ("localhost", "127.0.0.1", "::1")


def is_loopback(header: str) -> bool:
    """Whether it is one of the names that a machine has for itself."""
    return _name(header) in _LOOPBACK


def own_hosts(host: str, address: str) -> Callable[[str], bool]:
    """The test for a server that was told to listen on `host`, and listens on `address`."""
    names = {*_LOOPBACK, host.lower(), address}
    if not ip_address(address).is_unspecified:
        return lambda header: _name(header) in names
    # On every interface its addresses are unknown. A number can't be pointed here by a stranger.
    names.add(socket.gethostname().lower())
    return lambda header: _name(header) in names or _is_address(_name(header))


def _name(header: str) -> str:
    match = _HOST.fullmatch(header.lower())
    return (match[1] or match[2]) if match else "?"


def _is_address(name: str) -> bool:
    try:
        ip_address(name)
    except ValueError:
        return False
    return True
