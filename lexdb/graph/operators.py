"""The words and infix operators of the graph notations."""

import re
from typing import Final, Literal

#: Each operator with its priority (the higher, the tighter) and the side on which it chains.
INFIX: Final[dict[str, tuple[int, Literal["left", "right", "none"]]]] = {
    "&": (1, "right"),
    "@": (2, "right"),
    "\\": (3, "left"),
    "/": (3, "left"),
    "#": (4, "none"),
    "+": (5, "left"),
    "-": (5, "left"),
    "^": (6, "right"),
    "~": (7, "none"),
}

#: The functor of `{a,b}`.
BRACES: Final = "{}"

#: An unquoted atom, variable or feature. Accents may be combining characters.
WORD: Final = re.compile(r"[^\W\d][\w\u0300-\u036f]*")

#: An integer as it is printed, less its sign.
NUMERAL: Final = re.compile(r"0|[1-9][0-9]{0,17}")

#: What follows a backslash in a quoted atom, and what it stands for.
ESCAPES: Final = {"\\": "\\", "'": "'", "n": "\n", "t": "\t"}


def names_variable(word: str) -> bool:
    """Whether an unquoted word is a variable."""
    return word[0] == "_" or word[0].isupper()
