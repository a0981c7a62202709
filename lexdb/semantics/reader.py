"""Reading a logical form back from its text."""

import re
import unicodedata
from typing import Final, NoReturn

from lexdb.errors import LexdbError
from lexdb.semantics.canonical import VARIABLE
from lexdb.semantics.form import MAX_LITERALS, Form, Literal

MAX_CHARACTERS: Final = 500_000

_SPACE: Final = re.compile(r"\s*")
_BARE: Final = re.compile(r"\w[\w\u0300-\u036f-]*")
_QUOTED: Final = re.compile(r"'((?:[^'\\]|\\['\\]|\\u[0-9a-fA-F]{4})*+)")
_ESCAPE: Final = re.compile(r"\\(?:u(....)|(.))")
_CONTEXT: Final = 30


def read_form(text: str) -> Form:
    """Read a form, whatever the order of its literals and the names of its variables.

    >>> read_form("command(e): komen(e) tense(e,present)")
    Form(force='command', root=0, literals=(('komen', 0), ('tense', 0, 'present')))
    """
    if not isinstance(text, str):
        raise LexdbError(f"a logical form is a string, not {type(text).__name__}")
    if len(text) > MAX_CHARACTERS:
        raise LexdbError(f"a logical form may have at most {MAX_CHARACTERS:,} characters")
    return _FormReader(text).form()


def variable_names(text: str) -> list[str]:
    """The names of a logical form's variables, in the order that `read_form` numbers them."""
    reader = _FormReader(text)
    reader.form()
    return list(reader.variables)


class _FormReader:
    """A position in the text, which is always past any white space."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.variables: dict[str, int] = {}
        self.position = 0
        self.move(0)

    def form(self) -> Form:
        force = self.name("a force, such as statement")
        root = None
        if self.take("("):
            start = self.position
            argument = self.argument()
            if isinstance(argument, str):
                self.move(start)
                self.fail("a variable, such as e1")
            root = argument
            self.expect(")")
        self.expect(":")
        literals: list[Literal] = []
        while self.position < len(self.text):
            if len(literals) == MAX_LITERALS:
                self.fail(f"no more than {MAX_LITERALS:,} literals")
            literals.append(self.literal())
            if not self.take(";"):
                self.take(",")
        return Form(force, root, tuple(literals))

    def literal(self) -> Literal:
        parts: list[int | str] = [self.name("a predicate")]
        self.expect("(")
        if not self.take(")"):
            parts.append(self.argument())
            while self.take(","):
                parts.append(self.argument())
            self.expect(")", "',' or ')'")
        return tuple(parts)

    def argument(self) -> int | str:
        quoted = self.text.startswith("'", self.position)
        name = self.name("a variable or a constant")
        if quoted or not VARIABLE.fullmatch(name):
            return name
        return self.variables.setdefault(name, len(self.variables))

    def name(self, wanted: str) -> str:
        if bare := _BARE.match(self.text, self.position):
            self.move(bare.end())
            plain = bare[0].isascii() or not any(map(unicodedata.combining, bare[0]))
            return bare[0] if plain else unicodedata.normalize("NFC", bare[0])
        quoted = _QUOTED.match(self.text, self.position)
        if not quoted:
            self.fail(wanted)
        self.position = quoted.end()
        self.expect("'", "a closing quote")
        return _ESCAPE.sub(lambda match: match[2] or chr(int(match[1], 16)), quoted[1])

    def take(self, mark: str) -> bool:
        found = self.text.startswith(mark, self.position)
        if found:
            self.move(self.position + 1)
        return found

    def expect(self, mark: str, wanted: str = "") -> None:
        if not self.take(mark):
            self.fail(wanted or f"'{mark}'")

    def move(self, position: int) -> None:
        space = _SPACE.match(self.text, position)
        self.position = space.end() if space else position

    def fail(self, wanted: str) -> NoReturn:
        line = self.text.count("\n", 0, self.position) + 1
        column = self.position - self.text.rfind("\n", 0, self.position)
        rest = self.text[self.position : self.position + _CONTEXT]
        found = repr(rest) if rest else "the end"
        raise LexdbError(
            f"logical form, line {line}, column {column}: expected {wanted}, found {found}"
        )
