"""Reads the facts of a Prolog file as data. Nothing in the file is run.

All of Prolog's tokens are known, so that directives and clauses with bodies are passed over
whole, whatever they hold. Operators are not: a term that uses one is kept as an
`OperatorExpression`.
"""

import re
import unicodedata
from collections.abc import Iterator
from typing import Final, NamedTuple, TypeAlias

#: How deeply the brackets of a fact may nest.
MAX_DEPTH: Final = 100


class PrologCompound(NamedTuple):
    """`name(arguments)`. Braces are the compound `{}`, as in Prolog."""

    name: str
    arguments: "tuple[Term, ...]"
    line: int


class OperatorExpression(NamedTuple):
    """Terms with no comma between them: a use of operators, or a slip."""

    parts: "tuple[Term, ...]"


#: Atoms, numbers and strings are all text, and a variable is None.
Term: TypeAlias = "str | list[Term] | PrologCompound | OperatorExpression | None"


class Skipped(NamedTuple):
    """A clause that is no fact: a `directive`, a `rule`, or `unreadable` for some reason."""

    kind: str
    line: int
    reason: str = ""


class _Token(NamedTuple):
    kind: str
    text: str
    line: int


_ESCAPE: Final = r"\\(?:x[0-9a-fA-F]+\\?|[0-7]+\\?|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|\r?\n|.)"
_SYMBOL: Final = r"[-+*/\\^<>=~:.?@\#&$]"
_TOKEN: Final = re.compile(
    rf"""
      (?P<mark>     [\[\](){{}},] )
    | (?P<layout>   \s++ | %[^\n]*+ | /\*(?s:.*?)\*/ )
    | (?P<number>   0'(?:{_ESCAPE}|''|[^\n]) | \d++(?:'\w++|\.\d++(?:[eE][-+]?\d++)?|\w*+) )
    | (?P<name>     [\w\u0300-\u036f]++ )
    | (?P<quoted>   '(?:[^'\\\n]|''|{_ESCAPE})*+'
                  | "(?:[^"\\\n]|""|{_ESCAPE})*+"
                  | `(?!,)(?:[^`\\\n]|``|{_ESCAPE}){{0,200}}+` )  # else an atom, as in SICStus
    | (?P<end>      \.(?=[\s%]|/\*|\Z) )
    | (?P<unclosed> /\*(?s:.*) | ['"][^\n]* )
    | (?P<symbol>   {_SYMBOL}++ | . )
    """,
    re.VERBOSE,
)
_CLOSERS: Final = {"(": ")", "[": "]", "{": "}"}
_NECKS: Final = frozenset({":-", "-->", "=>"})
_LETTER_ESCAPES: Final = dict(zip("abfnrtves", "\a\b\f\n\r\t\v\x1b ", strict=True))


def read_clauses(text: str) -> Iterator[PrologCompound | Skipped]:
    """Each clause of `text`: a fact, or why it is none. A slip costs only its own clause.

    >>> [clause.arguments for clause in read_clauses("n(ei, [het]).")]
    [('ei', ['het'])]
    """
    tokens: list[_Token] = []
    line = 1
    for match in _TOKEN.finditer(text):
        kind, piece = str(match.lastgroup), match[0]
        if kind == "end":
            yield _clause(tokens, line)
            tokens = []
        elif kind != "layout":
            if kind != "mark" and text.startswith("(", match.end()):
                kind += "("
            tokens.append(_Token(kind, piece, line))
            if kind == "unclosed" and piece.rstrip().endswith("."):
                yield _clause(tokens, line)  # the stray quote has swallowed the full stop
                tokens = []
        line += piece.count("\n")
    if tokens:
        last = _clause(tokens, line)
        unreadable = isinstance(last, Skipped) and last.reason
        yield last if unreadable else Skipped("unreadable", last.line, "no full stop ends it")


def show(term: Term) -> str:
    """`term` on one line, without quotes, for a message or as a key."""
    if isinstance(term, PrologCompound):
        inside = ",".join(map(show, term.arguments))
        return f"{{{inside}}}" if term.name == "{}" else f"{term.name}({inside})"
    if isinstance(term, OperatorExpression):
        return " ".join(map(show, term.parts))
    if isinstance(term, list):
        return f"[{','.join(map(show, term))}]"
    return "_" if term is None else term


class _Unreadable(Exception):
    """Carries a line and a reason out of a clause."""


def _clause(tokens: list[_Token], end_line: int) -> PrologCompound | Skipped:
    if not tokens:
        return Skipped("unreadable", end_line, "a full stop has nothing before it")
    first = tokens[0]
    for token in tokens:
        if token.kind == "unclosed":
            return Skipped("unreadable", token.line, "a quote or a comment is never closed")
        if token.text in _NECKS or (token is first and token.text == "?-"):
            return Skipped("directive" if token is first else "rule", first.line)
    try:
        term = _term(tokens)
    except _Unreadable as slip:
        return Skipped("unreadable", *slip.args)
    if isinstance(term, str):
        return PrologCompound(term, (), first.line)
    if isinstance(term, PrologCompound):
        return term
    if any(token.kind.startswith("symbol") for token in tokens):
        return Skipped("fact with operators", first.line)
    return Skipped("unreadable", first.line, "it is not one term; is a full stop missing?")


class _Bracket(NamedTuple):
    """An open bracket: the terms before its last comma, and the parts of the one after it."""

    opener: _Token
    functor: str | None
    terms: list[Term]
    parts: list[Term]

    def end_term(self, line: int) -> None:
        if not self.parts:
            raise _Unreadable(line, "a term is missing beside a comma")
        self.terms.append(
            self.parts[0] if len(self.parts) == 1 else OperatorExpression((*self.parts,))
        )
        self.parts.clear()

    def close(self, closer: _Token) -> Term:
        if self.terms or self.parts:
            self.end_term(closer.line)
        if self.opener.text == "[":
            return self.terms
        name = "{}" if self.opener.text == "{" else self.functor
        if name is not None:
            return PrologCompound(name, (*self.terms,), self.opener.line)
        return self.terms[0] if len(self.terms) == 1 else OperatorExpression((*self.terms,))


def _term(tokens: list[_Token]) -> Term:
    stack = [_Bracket(tokens[0]._replace(text="("), None, [], [])]
    functor = None
    for token in tokens:
        kind, text, line = token
        if kind != "mark":
            value = _unquote(text) if kind.startswith("quoted") else _composed(text)
            if kind.endswith("("):
                functor = value
            else:
                is_variable = kind == "name" and (text[0] == "_" or text[0].isupper())
                stack[-1].parts.append(None if is_variable else value)
        elif text == ",":
            stack[-1].end_term(line)
        elif text in _CLOSERS:
            if len(stack) > MAX_DEPTH:
                raise _Unreadable(line, f"brackets nest more than {MAX_DEPTH} deep")
            stack.append(_Bracket(token, functor, [], []))
            functor = None
        elif len(stack) > 1 and text == _CLOSERS[stack[-1].opener.text]:
            closed = stack.pop().close(token)
            stack[-1].parts.append(closed)
        else:
            raise _Unreadable(line, f"{text} does not match an open bracket")
    if len(stack) > 1:
        raise _Unreadable(stack[-1].opener.line, f"{stack[-1].opener.text} is never closed")
    return stack[0].close(tokens[-1])


def _unquote(text: str) -> str:
    quote = text[0]

    def unescape(match: re.Match[str]) -> str:
        body = match[0][1:]
        if body.endswith("\n"):
            return ""
        if body[0] in "01234567":
            code = int(body.rstrip("\\"), 8)
        elif len(body) > 1:
            code = int(body[1:].rstrip("\\"), 16)
        else:
            return _LETTER_ESCAPES.get(body, body)
        return chr(code) if code < 0xD800 or 0xDFFF < code <= 0x10FFFF else "\ufffd"

    return _composed(re.sub(f"{quote}{quote}|{_ESCAPE}", unescape, text[1:-1]))


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)
