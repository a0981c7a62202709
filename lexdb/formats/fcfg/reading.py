"""Reading the productions of an .fcfg file."""

import re
import unicodedata
from collections.abc import Iterator
from typing import Final, NamedTuple, TypeAlias

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.formats.featstruct import CONSTANTS, SLASH, TYPE
from lexdb.text import decode

MAX_NESTING: Final = 50
MAX_SYMBOLS: Final = 100

_OPENING: Final = re.compile(r"(?:\((\d+)\)\s*)?(\??[\w-]+)?\[")
_BARE: Final = re.compile(r"(?:\((\d+)\)\s*)?(\??(?:\w|-(?!>))+)")
_NAME: Final = r"""[^\s()<>"'\-=\[\],]++"""
_FEATURE: Final = re.compile(rf"([+-]?)({_NAME})")
_STARTS_FEATURES: Final = re.compile(rf"\s*(?:\]|[+-](?!\d+\s*[,\]]){_NAME}|{_NAME}\s*(?:=|->))")
_TARGET: Final = re.compile(r"->\s*\((\d+)\)")
_VARIABLE: Final = re.compile(r"\?\w+")
_STRING: Final = re.compile(r"""[uU]?(?:'((?:[^'\\]|\\.)*+)'|"((?:[^"\\]|\\.)*+)")""")
_INTEGER: Final = re.compile(r"-?[0-9]{1,18}(?!\w)")
_SYMBOL: Final = re.compile(r"[^\W\d]\w*")
_TERMINAL: Final = re.compile(r"""'([^']*)'|"([^"]*)\"""")
_SPACE: Final = re.compile(r"\s*")

_UNSUPPORTED: Final = {"<": "a lambda term or other logic expression", "{": "a set", "(": "a tuple"}
_SYMBOLS: Final = {repr(constant): atom for constant, atom in CONSTANTS}


class Variable(NamedTuple):
    """`?name`, which belongs to one production."""

    name: str


#: Features are named as in the file. A re-entrant value is one object in two places.
Category: TypeAlias = "dict[str, Value]"
Value: TypeAlias = "str | int | Variable | Category | list[Value]"


class Production(NamedTuple):
    """One alternative of a line. A terminal on the right is a str."""

    left: Category
    right: "tuple[Category | str, ...]"
    line: int


class FeatureGrammar(NamedTuple):
    """A whole file."""

    start: Category
    productions: list[Production]


def read_fcfg(data: bytes, name: str) -> FeatureGrammar:
    """Read a grammar, or raise a SourceError with a mistake for each line that has one."""
    mistakes = Diagnostics()
    start: Category | None = None
    productions: list[Production] = []
    for number, text in _logical_lines(unicodedata.normalize("NFC", decode(data, name))):
        line = _Line(text, name, number)
        try:
            if line.accept("%"):
                start = line.start()
            else:
                productions += line.productions()
        except CompileError as fault:
            mistakes.add(*fault.mistake)
    if not productions and not mistakes:
        mistakes.add(Location(name), "the grammar has no productions")
    mistakes.check()
    return FeatureGrammar(productions[0].left if start is None else start, productions)


def _logical_lines(text: str) -> Iterator[tuple[int, str]]:
    """Each line that says something, joined with those that a backslash continues it on."""
    parts: list[str] = []
    for number, line in enumerate([*re.split(r"\r\n?|\n", text), ""], 1):
        line = line.rstrip()
        if not parts and line.lstrip()[:1] in ("", "#"):
            continue
        parts.append(line.removesuffix("\\"))
        if not line.endswith("\\"):
            yield number - len(parts) + 1, "\n".join(parts)
            parts = []


class _Line:
    """A cursor in one logical line."""

    def __init__(self, text: str, file: str, number: int) -> None:
        self._text = text
        self._file = file
        self._number = number
        self._at = 0
        self._targets: dict[str, Value] = {}

    def start(self) -> Category:
        if not self.accept("start"):
            raise self._fault("the only directive is '% start'")
        category = self._nonterminal()
        if not self._is_over():
            raise self._fault("expected the end of the line")
        return category

    def productions(self) -> list[Production]:
        left = self._nonterminal()
        self._expect("->")
        alternatives: list[list[Category | str]] = [[]]
        while not self._is_over():
            if self.accept("|"):
                alternatives.append([])
            elif len(alternatives[-1]) == MAX_SYMBOLS:
                raise self._fault(f"a production may have {MAX_SYMBOLS} symbols at most")
            elif self._text[self._at] in "'\"":
                alternatives[-1].append(self._terminal())
            else:
                alternatives[-1].append(self._nonterminal())
        return [Production(left, tuple(right), self._number) for right in alternatives]

    def _terminal(self) -> str:
        match = _TERMINAL.match(self._text, self._at)
        if match is None:
            raise self._fault("this quote is never closed")
        word = " ".join(match[0][1:-1].split())
        if not word:
            raise self._fault("a terminal can't be empty", "an empty production has nothing there")
        self._at = match.end()
        return word

    def _nonterminal(self) -> Category:
        self._targets = {}
        return self._category(0)

    def _category(self, depth: int) -> Category:
        self._check_depth(depth)
        opening = self._match(_OPENING)
        head = opening or self._match(_BARE)
        if head is None:
            raise self._fault("expected a category")
        category: Category = {}
        if head[2]:
            category[TYPE] = Variable(head[2]) if head[2].startswith("?") else head[2]
        while opening and not self.accept("]"):
            self._feature(category, depth)
            self._separator()
        if self.accept("/"):
            category[SLASH] = self._category(depth + 1)
        if head[1]:
            self._targets[head[1]] = category
        return category

    def _feature(self, category: Category, depth: int) -> None:
        match = self._match(_FEATURE)
        if match is None:
            raise self._fault("expected a feature or ']'")
        sign, name = match.groups()
        if name in category:
            raise self._fault(f"the feature {name} is given twice", at=match.start())
        if sign:
            category[name] = sign
        elif target := self._match(_TARGET):
            category[name] = self._target(target)
        else:
            self._expect("=")
            is_slash = name == SLASH
            category[name] = self._category(depth + 1) if is_slash else self._value(name, depth + 1)

    def _value(self, feature: str, depth: int) -> Value:
        self._check_depth(depth)
        self._skip_space()
        if opening := _OPENING.match(self._text, self._at):
            if opening[2] or _STARTS_FEATURES.match(self._text, opening.end()):
                return self._category(depth)
            return self._list(opening, feature, depth)
        if match := self._match(_VARIABLE):
            return Variable(match[0])
        if match := self._match(_STRING):
            return re.sub(r"""\\(['"\\])""", r"\1", match[1] or match[2] or "")
        if match := self._match(_INTEGER):
            return int(match[0])
        if match := self._match(_SYMBOL):
            return _SYMBOLS.get(match[0], match[0])
        if kind := _UNSUPPORTED.get(self._text[self._at : self._at + 1]):
            raise self._fault(f"{kind} in {feature} is not supported", "remove that feature")
        raise self._fault(f"expected a value for {feature}")

    def _list(self, opening: re.Match[str], feature: str, depth: int) -> list[Value]:
        self._at = opening.end()
        items: list[Value] = []
        while not self.accept("]"):
            target = self._match(_TARGET)
            items.append(self._target(target) if target else self._value(feature, depth + 1))
            self._separator()
        if opening[1]:
            self._targets[opening[1]] = items
        return items

    def _target(self, match: re.Match[str]) -> Value:
        if match[1] not in self._targets:
            problem = f"no value before this is marked ({match[1]})"
            raise self._fault(problem, "a cyclic value is not supported", match.start())
        return self._targets[match[1]]

    def _separator(self) -> None:
        if not self.accept(",") and not self._text.startswith("]", self._at):
            raise self._fault("expected ',' or ']'")

    def _check_depth(self, depth: int) -> None:
        if depth > MAX_NESTING:
            raise self._fault(f"features may nest {MAX_NESTING} levels deep at most")

    def accept(self, mark: str) -> bool:
        self._skip_space()
        is_there = self._text.startswith(mark, self._at)
        self._at += len(mark) * is_there
        return is_there

    def _expect(self, mark: str) -> None:
        if not self.accept(mark):
            raise self._fault(f"expected '{mark}'")

    def _match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        self._skip_space()
        match = pattern.match(self._text, self._at)
        if match:
            self._at = match.end()
        return match

    def _skip_space(self) -> None:
        if match := _SPACE.match(self._text, self._at):
            self._at = match.end()

    def _is_over(self) -> bool:
        self._skip_space()
        return self._text[self._at : self._at + 1] in ("", "#")

    def _fault(self, message: str, hint: str = "", at: int | None = None) -> CompileError:
        at = self._at if at is None else at
        line = self._number + self._text.count("\n", 0, at)
        return CompileError(
            Location(self._file, line, at - self._text.rfind("\n", 0, at)), message, hint
        )
