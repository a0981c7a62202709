"""Reading the productions of an .fcfg file."""

import ast
import re
import unicodedata
import warnings
from collections.abc import Iterator
from typing import Final

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.errors import LexdbError
from lexdb.formats.fcfg.productions import (
    Category,
    Expression,
    FeatureGrammar,
    Production,
    ProductionVariable,
    Value,
)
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
_STRING: Final = re.compile(r"""[uU]?[rR]?(\'\'\'|\"\"\"|['"])(?:(?!\1)[^\\]|\\.)*+\1""")
_INTEGER: Final = re.compile(r"-?[0-9]{1,18}(?!\w)")
_SYMBOL: Final = re.compile(r"[^\W\d]\w*")
_TERMINAL: Final = re.compile(r"""'([^']*)'|"([^"]*)\"""")
_SPACE: Final = re.compile(r"\s*")

_DRS: Final = re.compile(r"<[^<>]*?(?:\bDRS\s*\(|\(\s*\[)")

_EXPRESSIONS: Final = {"<": "logic expression", "{": "set", "(": "tuple"}
_SYMBOLS: Final = {repr(constant): constant for constant, _ in CONSTANTS}


def read_fcfg(data: bytes, name: str) -> FeatureGrammar:
    """Read a grammar, or raise a SourceError with a mistake for each line that has one."""
    diagnostics = Diagnostics()
    start: Category | None = None
    productions: list[Production] = []
    lines = list(_logical_lines(unicodedata.normalize("NFC", decode(data, name))))
    logic = "drt" if any(_DRS.search(text) for _, text in lines) else "fol"
    for number, text in lines:
        line = _Line(text, name, number, logic)
        try:
            if line.accept("%"):
                start = line.start()
            else:
                productions += line.productions()
        except CompileError as error:
            diagnostics.add(*error.diagnostic)
    if not productions and not diagnostics:
        diagnostics.add(Location(name), "the grammar has no productions")
    diagnostics.check()
    return FeatureGrammar(productions[0].left if start is None else start, productions, logic)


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

    def __init__(self, text: str, file: str, number: int, logic: str) -> None:
        self._logic = logic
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
        left = self._written_nonterminal()
        self._expect("->")
        alternatives: list[list[tuple[Category | str, str]]] = [[]]
        while not self._is_over():
            if self.accept("|"):
                alternatives.append([])
            elif len(alternatives[-1]) == MAX_SYMBOLS:
                raise self._fault(f"a production may have {MAX_SYMBOLS} symbols at most")
            elif self._text[self._at] in "'\"":
                alternatives[-1].append((self._terminal(), ""))
            else:
                alternatives[-1].append(self._written_nonterminal())
        return [
            Production(
                left[0],
                tuple(part for part, _ in right),
                self._number,
                tuple(text for _, text in (left, *right)),
            )
            for right in alternatives
        ]

    def _written_nonterminal(self) -> tuple[Category, str]:
        start = self._at
        return self._nonterminal(), self._text[start : self._at].replace("\n", " ").strip()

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
            category[TYPE] = ProductionVariable(head[2]) if head[2].startswith("?") else head[2]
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
            category[name] = sign == "+"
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
            return ProductionVariable(match[0])
        if match := self._match(_STRING):
            return self._string(match)
        if match := self._match(_INTEGER):
            return int(match[0])
        if match := self._match(_SYMBOL):
            return _SYMBOLS.get(match[0], match[0])
        if kind := _EXPRESSIONS.get(self._text[self._at : self._at + 1]):
            return self._expression(f"the {kind} in {feature}")
        raise self._fault(f"expected a value for {feature}")

    def _string(self, match: re.Match[str]) -> str:
        """A text in quotes, which NLTK reads as a literal of Python."""
        try:
            with warnings.catch_warnings(action="ignore"):
                text = unicodedata.normalize("NFC", ast.literal_eval(match[0].replace("\n", " ")))
            text.encode()
        except (SyntaxError, ValueError):
            hint = "write a backslash as \\\\"
            raise self._fault("this text has a bad escape or prefix", hint, match.start()) from None
        return text

    def _expression(self, what: str) -> Value:
        from lexdb.semantics.nltk_logic import read_value

        try:
            value, end = read_value(self._text.replace("\n", " "), self._at, self._logic)
            # NLTK takes (?x +) for ?x.
            result = ProductionVariable(value.name) if hasattr(value, "name") else Expression(value)
        except LexdbError as error:
            raise self._fault(f"can't read {what}: {error}") from None
        self._at = end
        return result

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
