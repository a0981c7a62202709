"""Spelling: texts, spelling functions and tables, compiled to closures.

Every text has a tuple of alternatives as its value, and the empty tuple if it is missing.
"""

import re
import warnings
from collections.abc import Callable, Iterable, Mapping
from typing import Final, TypeAlias

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.reading.tree import Forms, Letters, Name, Spelling, Table, Text, texts_in
from lexdb.compiler.reading.values import unescape
from lexdb.suggestions import suggest

MAX_LENGTH: Final = 1000
MAX_ALTERNATIVES: Final = 100
_REMEMBERED: Final = 2000

_GROUP_OR_TEXT: Final = re.compile(r"\\([0-9])|((?:\\[^0-9]|[^\\])+)")
_PATTERN_PIECE: Final = re.compile(r"\\.|\[\^?\]?|\]|\{([^\W\d]\w*)\}")

Match: TypeAlias = "re.Match[str] | None"
Evaluator: TypeAlias = Callable[["Fields", Match], Forms]
Function: TypeAlias = Callable[[str, "Fields"], Forms]


class Fields(dict[str, Forms]):
    """The fields of one lemma. Those that it doesn't give are worked out when first asked for."""

    __slots__ = ("defaults",)

    def __init__(self, given: Mapping[str, Forms], defaults: Mapping[str, Evaluator]) -> None:
        dict.__init__(self, given)
        self.defaults = defaults

    def __missing__(self, name: str) -> Forms:
        default = self.defaults.get(name)
        forms = self[name] = () if default is None else default(self, None)
        return forms


def _compile_pattern(pattern: Name) -> re.Pattern[str]:
    """A regular expression, or a CompileError that says what is wrong with it."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return re.compile(pattern.text)
    except (re.error, OverflowError, RecursionError) as error:
        raise CompileError(pattern.place, f"bad regular expression: {error}") from None


class Speller:
    """The spelling functions and tables of a grammar."""

    def __init__(
        self,
        spellings: Mapping[str, Spelling],
        tables: Iterable[Table],
        letters: Mapping[str, Letters],
        mistakes: Diagnostics,
    ) -> None:
        self._letters = letters
        self.functions: dict[str, Function] = {
            f"{table.name}.{column}": _look_up(forms)
            for table in tables
            for column, forms in table.columns.items()
        }
        personal = _using_fields(spellings)
        cases: dict[str, list[tuple[Callable[[str], Match], Evaluator]]] = {}
        for name in spellings:
            cases[name] = []
            self.functions[name] = _first_case(cases[name], remember=name not in personal)
        for name, spelling in spellings.items():
            for pattern, result in spelling.cases:
                try:
                    regex = _compile_pattern(self._with_letters(pattern))
                    cases[name].append((regex.fullmatch, self.compile(result, {}, regex.groups)))
                except CompileError as fault:
                    mistakes.add(*fault.mistake)

    def _with_letters(self, pattern: Name) -> Name:
        in_class = False

        def expand(piece: re.Match[str]) -> str:
            nonlocal in_class
            if (name := piece[1]) is None:
                if piece[0][0] != "\\":
                    in_class = piece[0] != "]"
                return piece[0]
            if name not in self._letters:
                hint = suggest(name, self._letters, f"declare it: letters {name} = ...")
                raise CompileError(pattern.place, f"unknown class of letters '{name}'", hint)
            members = sorted(map(re.escape, self._letters[name].members), key=len, reverse=True)
            if in_class:
                return "".join(members)
            if all(len(member) == 1 for member in self._letters[name].members):
                return f"[{''.join(members)}]"
            return f"(?:{'|'.join(members)})"

        return Name(_PATTERN_PIECE.sub(expand, pattern.text), pattern.place)

    def compile(self, text: Text, names: Mapping[str, str], groups: int | None = None) -> Evaluator:
        """The evaluator of a text.

        `names` says under which name each field is kept, if not its own, and `groups` how many
        the regular expression has if the text is the result of one.
        """
        if text.kind == "string":
            return _string(text, groups)
        if text.kind == "field":
            name = names.get(text.name, text.name)
            return lambda fields, _: fields[name]
        parts = [self.compile(part, names, groups) for part in text.parts]
        if text.kind == "call":
            if text.name not in self.functions:
                hint = suggest(text.name, self.functions, f"declare it: spelling {text.name}")
                raise CompileError(text.place, f"unknown spelling '{text.name}'", hint)
            return _call(self.functions[text.name], parts[0], text.place)
        return _OPERATORS[text.kind](parts, text.place)


def _using_fields(spellings: Mapping[str, Spelling]) -> set[str]:
    """The spellings whose result depends on the lemma, and so can't be remembered by word."""
    callers: dict[str, list[str]] = {}
    pending = []
    for name, spelling in spellings.items():
        for _, result in spelling.cases:
            for text in texts_in(result):
                if text.kind == "field":
                    pending.append(name)
                elif text.kind == "call":
                    callers.setdefault(text.name, []).append(name)
    found = set()
    while pending:
        found.add(name := pending.pop())
        pending += callers.pop(name, ())
    return found


def _look_up(column: Mapping[str, Forms]) -> Function:
    return lambda word, _: column.get(word, ())


def _first_case(cases: list[tuple[Callable[[str], Match], Evaluator]], remember: bool) -> Function:
    known: dict[str, Forms] = {}

    def spell(word: str, fields: Fields) -> Forms:
        forms = known.get(word)
        if forms is None:
            forms = ()
            for matches, result in cases:
                if match := matches(word):
                    forms = result(fields, match)
                    break
            if remember:
                if len(known) >= _REMEMBERED:
                    known.clear()
                known[word] = forms
        return forms

    return spell


def _string(text: Text, groups: int | None) -> Evaluator:
    pieces = _GROUP_OR_TEXT.findall(text.name)
    used = [int(group) for group, _ in pieces if group]
    if groups is None or not used:
        forms = (unescape(text.name),)
        return lambda *_: forms
    if max(used) > groups:
        raise CompileError(
            text.place, f"there is no group {max(used)}", "put brackets in the pattern"
        )
    fill = "".join(
        f"{{{group}}}" if group else unescape(plain).replace("{", "{{").replace("}", "}}")
        for group, plain in pieces
    ).format

    def evaluate(_: Fields, match: Match) -> Forms:
        assert match is not None
        form = fill(match[0], *match.groups(""))
        return (form,) if len(form) <= MAX_LENGTH else _distinct([form], text.place)

    def group_alone(_: Fields, match: Match) -> Forms:
        assert match is not None
        return (match[used[0]] or "",)

    return group_alone if len(pieces) == 1 else evaluate


def _distinct(forms: Iterable[str], place: Location) -> Forms:
    found = tuple(dict.fromkeys(forms))
    if len(found) > MAX_ALTERNATIVES:
        raise CompileError(place, f"this text has more than {MAX_ALTERNATIVES} alternatives")
    if any(len(form) > MAX_LENGTH for form in found):
        raise CompileError(place, f"this text grows past {MAX_LENGTH} characters")
    return found


def _call(function: Function, argument: Evaluator, place: Location) -> Evaluator:
    def evaluate(fields: Fields, match: Match) -> Forms:
        words = argument(fields, match)
        if len(words) == 1:
            return function(words[0], fields)
        return words and _distinct([f for word in words for f in function(word, fields)], place)

    return evaluate


def _joined(parts: list[Evaluator], place: Location) -> Evaluator:
    first, *rest = parts

    def evaluate(fields: Fields, match: Match) -> Forms:
        forms = first(fields, match)
        for part in rest:
            if not forms or not (ends := part(fields, match)):
                return ()
            if len(forms) == 1 == len(ends) and len(form := forms[0] + ends[0]) <= MAX_LENGTH:
                forms = (form,)
            else:
                forms = _distinct([start + end for start in forms for end in ends], place)
        return forms

    return evaluate


def _first_existing(parts: list[Evaluator], _: Location) -> Evaluator:
    def evaluate(fields: Fields, match: Match) -> Forms:
        for part in parts:
            if forms := part(fields, match):
                return forms
        return ()

    return evaluate


def _alternatives(parts: list[Evaluator], place: Location) -> Evaluator:
    return lambda fields, match: _distinct(
        [form for part in parts for form in part(fields, match)], place
    )


_OPERATORS: Final = {"+": _joined, "or": _first_existing, "|": _alternatives}
