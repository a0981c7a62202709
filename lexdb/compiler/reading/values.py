"""Turns the tokens of a line into values and texts."""

import math
import re
from typing import Any, Final

from lark import Token

from lexdb.compiler.diagnostics import CompileError, Location
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Name, Path, Text, Value
from lexdb.core.nodes import Atom, children, features
from lexdb.errors import LexdbError
from lexdb.graph import loads, nodes_of

MAX_PATH: Final = 50
MAX_AMOUNT: Final = 1e9

_INTEGER: Final = re.compile(r"0|-?[1-9][0-9]{0,17}")
_QUOTED_OR_WORD: Final = re.compile(r"'(?:\\.|[^'\\])*'|\w+")


def atom_of(text: str) -> Atom:
    """The integer that a bare word spells, or else the word."""
    return int(text) if _INTEGER.fullmatch(text) else text


def fold(name: str) -> str:
    """A name without the differences that a person at a spreadsheet doesn't mean."""
    return "_".join(name.casefold().replace("-", " ").split())


def amount_of(text: str) -> float | None:
    """The weight or share that a word spells, if it does."""
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        return None
    return number if math.isfinite(number) and 0 <= number <= MAX_AMOUNT else None


def unescape(text: str) -> str:
    """A string without the backslashes before its quotes and backslashes."""
    return re.sub(r"""\\(["'\\])""", r"\1", text) if "\\" in text else text


def _is_variable(name: str) -> bool:
    return name[0].isupper() or name[0] == "_"


class ValueBuilder:
    """The actions for the values and texts of language.lark. Set `line` before each parse."""

    line = Location("")

    def location(self, token: Token) -> Location:
        """Where a token stands in its file."""
        return Location(self.line.file, self.line.line + (token.line or 1) - 1, token.column or 0)

    def content(self, token: Token | None) -> str:
        """The text of a token without its quotes."""
        if token is None:
            return ""
        return unescape(token[1:-1]) if token.type in ("STRING", "QUOTED") else str(token)

    def name(self, token: Token) -> Name:
        """A token with its location."""
        return Name(self.content(token), self.location(token))

    def number(self, token: Token) -> float:
        """A weight or a share."""
        if (number := amount_of(token)) is None:
            raise CompileError(
                self.location(token), f"'{token}' is no weight", "write a number from 0 up"
            )
        return number

    def path(self, token: Token) -> Path:
        """The features of a dotted path."""
        steps = tuple(token.lower().split("."))
        if len(steps) > MAX_PATH:
            raise CompileError(self.location(token), f"this path has more than {MAX_PATH} features")
        return steps

    def _all(self, *parts: Any) -> tuple[Any, ...]:
        return parts

    values = features = _all

    # Values

    def atom(self, token: Token) -> tree.Choice | tree.SourceVariable:
        if token.type != "NAME":
            return tree.Choice(frozenset([self.content(token)]), self.location(token))
        if _is_variable(token):
            return tree.SourceVariable(str(token), self.location(token))
        if "." in token:
            hint = "quote it if it is an atom, and use a variable to share a value"
            raise CompileError(self.location(token), f"'{token}' is no value", hint)
        return tree.Choice(frozenset([atom_of(str(token))]), self.location(token))

    def constant(self, value: Value) -> frozenset[Atom]:
        """The atoms of a value that may be nothing else."""
        if not isinstance(value, tree.Choice):
            raise CompileError(
                value.location, "expected an atom", "quote one that starts with a capital"
            )
        return value.atoms

    def choice(self, first: Value, *others: Value) -> Value:
        if not others:
            return first
        return tree.Choice(self.constant(first).union(*map(self.constant, others)), first.location)

    def negated(self, choice: Value) -> Value:
        return tree.Choice(self.constant(choice), choice.location, negated=True)

    def field_value(self, token: Token) -> Value:
        return tree.FieldValue(token[1:].lower(), self.location(token))

    def feature(self, path: Token, value: Value) -> tuple[Path, Value, Location]:
        return self.path(path), value, self.location(path)

    def graph(self, written: tuple[tuple[Path, Value, Location], ...]) -> tree.Features:
        pairs = []
        arguments = 0
        for path, value, _ in written:
            if path == ("arg",):
                arguments += 1
                path = ("arg", str(arguments))
            pairs.append((path, value))
        return tree.Features(tuple(pairs), written[0][2])

    def category(self, cat: Value, written: tuple[Any, ...] = ()) -> Value:
        synsem = self.graph(((("cat",), cat, cat.location), *written))
        return tree.Features(((("synsem",), synsem),), cat.location)

    def template_value(self, token: Token, written: tuple[Any, ...] | None) -> Value:
        template = tree.TemplateValue(token[1:], self.location(token))
        if written is None:
            return template
        more = tree.Features(((("synsem",), self.graph(written)),), template.location)
        return tree.Both((template, more), template.location)

    def sequence(self, parts: tuple[Value, ...] | None) -> Value:
        return tree.Compound(None, parts or (), parts[0].location if parts else self.line)

    def term(self, functor: Value, parts: tuple[Value, ...]) -> Value:
        (name,) = self.constant(functor)
        members = parts[0]
        if name != "or":
            return tree.Compound(str(name), parts, functor.location)
        if len(parts) > 1 or not isinstance(members, tree.Compound) or not members.parts:
            raise CompileError(
                functor.location, "'or' takes one list of atoms", "write a|b or or([a, b])"
            )
        return self.choice(*members.parts)

    def applied(self, left: Value, right: Value | None) -> Value:
        return left if right is None else tree.Compound("~", (left, right), left.location)

    def value(self, *parts: Value) -> Value:
        return tree.Both(parts, parts[0].location)

    def embedded(self, token: Token) -> Value:
        text, location = token[1:-1], self.location(token)
        words = set(_QUOTED_OR_WORD.findall(text))
        names = sorted(word for word in words if _is_variable(word) and word != "_")
        try:
            # Reading it beside a list of its variables tells which node each of them is.
            nodes = nodes_of(loads(f"[value: {text}\n, variables: [{', '.join(names)}]]"))
        except LexdbError as error:
            raise CompileError(location, f"this is not in the graph notation: {error}") from None
        top = features(nodes[0])
        variables = dict(zip(names, children(nodes[top["variables"]]), strict=True))
        return tree.Embedded(nodes, top["value"], variables, location)

    # Texts

    def string(self, token: Token) -> Text:
        return Text("string", token[1:-1], (), self.location(token))

    def text_field(self, token: Token) -> Text:
        if token[0].isdigit():
            return Text("string", str(token), (), self.location(token))
        return Text("field", token.lower(), (), self.location(token))

    def call(self, function: Token, argument: Text) -> Text:
        return Text("call", str(function), (argument,), self.location(function))

    def missing(self, token: Token) -> Text:
        return Text("|", "", (), self.location(token))

    def joined(self, *parts: Text) -> Text:
        return Text("+", "", parts, parts[0].location)

    def alternatives(self, *parts: Text) -> Text:
        return Text("|", "", parts, parts[0].location)

    def guess(self, *parts: Text) -> Text:
        return Text("?", "", parts, parts[0].location)

    def text(self, *parts: Text) -> Text:
        return Text("or", "", parts, parts[0].location)
