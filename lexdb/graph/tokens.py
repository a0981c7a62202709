"""Cutting the text of a graph into tokens."""

import re
from typing import Final, NamedTuple

from lexdb.core.nodes import MAX_DEPTH
from lexdb.errors import LexdbError
from lexdb.graph.operators import ESCAPES, WORD

_TOKEN: Final = re.compile(
    rf"""(?P<space>[^\S\n]+)
    |(?P<newline>\n)
    |(?P<word>{WORD.pattern})
    |(?P<integer>[0-9]+)
    |(?P<quoted>'(?:[^'\\\n]|\\.)*+')
    |(?P<mark>[][(){{}},:=|&@\\/\#+^~-])
    |(?P<stray>.)""",
    re.VERBOSE,
)
_ESCAPE: Final = re.compile(r"\\(?:u\{([0-9a-fA-F]{1,6})\}|(.))")
_EXCERPT: Final = 40


class NotationToken(NamedTuple):
    """`kind` is word, integer, quoted, newline, end, or the punctuation mark itself."""

    kind: str
    text: str
    offset: int


def located(text: str, offset: int, problem: str) -> LexdbError:
    """An error that gives line and column, and points at the spot."""
    start = text.rfind("\n", 0, offset) + 1
    before = text[max(start, offset - _EXCERPT) : offset]
    excerpt = before + text[offset : offset + _EXCERPT].partition("\n")[0]
    shown = "".join(character if character.isprintable() else " " for character in excerpt)
    line = text.count("\n", 0, offset) + 1
    place = f"line {line}, column {offset - start + 1}"
    return LexdbError(f"{place}: {problem}\n  {shown}\n  {' ' * len(before)}^")


def tokenize(text: str) -> list[NotationToken]:
    """The tokens of a graph. Line ends count only in a matrix, and only outside brackets."""
    is_matrix = text.lstrip().startswith("|")
    tokens: list[NotationToken] = []
    depth = 0
    for match in _TOKEN.finditer(text):
        kind, found, offset = str(match.lastgroup), match[0], match.start()
        if kind == "space" or (kind == "newline" and (depth or not is_matrix or not tokens)):
            continue
        if kind == "stray":
            problem = "this quote is never closed" if found == "'" else f"unexpected {found!r}"
            raise located(text, offset, problem)
        if kind == "quoted":
            found = _unquote(text, offset, found[1:-1])
        elif kind == "mark":
            kind = found
            depth += (found in "[({") - (found in "])}")
            if depth > MAX_DEPTH + 2:  # the deepest value may be or([...])
                raise located(text, offset, f"a graph may nest {MAX_DEPTH} levels deep at most")
        tokens.append(NotationToken(kind, found, offset))
    return [
        *tokens,
        *[NotationToken("end", "", len(text.rstrip()))] * 3,
    ]  # enough for any look-ahead


def _unquote(text: str, offset: int, body: str) -> str:
    def unescape(match: re.Match[str]) -> str:
        if match[1] and int(match[1], 16) <= 0x10FFFF:
            return chr(int(match[1], 16))
        if match[2] in ESCAPES:
            return ESCAPES[match[2]]
        problem = r"unknown escape: a backslash itself is written \\"
        raise located(text, offset + 1 + match.start(), problem)

    return _ESCAPE.sub(unescape, body)
