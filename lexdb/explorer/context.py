"""What every page asks of its request."""

import re
from unicodedata import normalize
from urllib.parse import urlencode

from flask import current_app, request, url_for

from lexdb.errors import LexdbError
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.store.reader import Store


def lexicon() -> Lexicon:
    """The lexicon that is being served."""
    served: Lexicon = current_app.config["LEXICON"]
    return served


def store() -> Store:
    """Its open file."""
    return store_of(lexicon())


def text(name: str) -> str:
    """A parameter of the address, or the empty string."""
    return normalize("NFC", request.args.get(name, "").strip())


def integer(name: str) -> int | None:
    """A parameter that must be a whole number, if it is given."""
    given = text(name)
    if given and not re.fullmatch("-?[0-9]{1,18}", given):
        raise LexdbError(f"{name.replace('_', ' ')} must be a whole number, not {given!r}")
    return int(given) if given else None


def choice(name: str, count: int, default: int = 1) -> int:
    """A parameter that picks one of `count` things, from 1. One out of range picks the nearest."""
    given = integer(name)
    return max(1, min(count, default if given is None else given))


def varied(**changes: object) -> str:
    """The address of this page with some parameters changed, or left out where they are None."""
    given = {name: value for name, value in request.args.items() if value}
    kept = {name: value for name, value in (given | changes).items() if value is not None}
    return f"{url_for(str(request.endpoint))}?{urlencode(kept)}"
