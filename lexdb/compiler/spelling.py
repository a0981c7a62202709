"""Spelling: texts, spelling functions and tables, compiled to closures.

Every text has a tuple of alternatives as its value, and the empty tuple if it is missing.
"""

import re
import warnings
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Final, TypeAlias

from lexdb.compiler.backtracking import Backtracking, TooManySteps
from lexdb.compiler.diagnostics import CompileError, Diagnostic, Diagnostics, Location
from lexdb.compiler.fields import Evaluator, Fields, Match
from lexdb.compiler.reading.tree import Forms, FormTable, Letters, Name, Spelling, Text, texts_in
from lexdb.compiler.reading.values import unescape
from lexdb.suggestions import suggest

MAX_LENGTH: Final = 1000
MAX_ALTERNATIVES: Final = 100
MAX_CUT: Final = 100  # letters in a word that is cut into parts
MAX_STEPS: Final = 10_000_000  # for all the spelling of one lemma
_STEPS_A_CALL: Final = 100
_REMEMBERED: Final = 2000

_GROUP_OR_TEXT: Final = re.compile(r"\\([0-9])|((?:\\[^0-9]|[^\\])+)")
_PATTERN_PIECE: Final = re.compile(r"\\.|\[\^?\]?|\]|\{([^\W\d]\w*)\}")

Function: TypeAlias = Callable[[str, Fields], Forms]
_Cases: TypeAlias = list[tuple[Callable[[str], Match], Evaluator]]


def _compile_pattern(pattern: Name) -> re.Pattern[str]:
    """A regular expression, or a CompileError that says what is wrong with it."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return re.compile(pattern.text)
    except (re.error, OverflowError, RecursionError) as error:
        raise CompileError(pattern.location, f"bad regular expression: {error}") from None


class _Meter:
    """Stops a spelling that takes too many steps. It then fails at once for every other word."""

    def __init__(self, spelling: Spelling) -> None:
        self._spelling = spelling
        self._patterns: list[tuple[Backtracking, Location]] = []
        self._error: Diagnostic | None = None
        #: No pattern takes many steps on a word of up to this length.
        self.safe_length = MAX_LENGTH

    def add(self, pattern: str, location: Location) -> None:
        try:
            backtracking = Backtracking(pattern)
        except RecursionError:
            raise CompileError(location, "this regular expression nests too deep") from None
        self._patterns.append((backtracking, location))
        self.safe_length = min(self.safe_length, backtracking.safe_length)

    def check(self, word: str, fields: Fields) -> None:
        self._error = self._error or self._excess(word, fields)
        if self._error:
            self.safe_length = -1
            raise CompileError(*self._error)

    def _excess(self, word: str, fields: Fields) -> Diagnostic | None:
        problem = f"takes more than {MAX_STEPS:,} steps for '{fields['lemma'][0]}'"
        if fields.steps > MAX_STEPS:
            hint = "a spelling should not call itself more than once in a case"
            return Diagnostic(self._spelling.location, f"this spelling {problem}", hint)
        for pattern, location in self._patterns:
            if len(word) > pattern.safe_length:
                try:
                    fields.steps += pattern.steps(word, MAX_STEPS - fields.steps)
                except (TooManySteps, RecursionError):
                    hint = "avoid a repetition inside a repetition, as in (a+)+"
                    return Diagnostic(location, f"this regular expression {problem}", hint)
        return None


class Speller:
    """The spelling functions and tables of a grammar, which has `templates` and `fields`."""

    def __init__(
        self,
        spellings: Mapping[str, Spelling],
        tables: Iterable[FormTable],
        letters: Mapping[str, Letters],
        templates: Collection[str],
        fields: Collection[str],
        diagnostics: Diagnostics,
    ) -> None:
        self._letters = letters
        self._templates = frozenset(templates)
        self._fields = fields
        self.functions: dict[str, Function] = {
            f"{table.name}.{column}": _look_up(forms)
            for table in tables
            for column, forms in table.columns.items()
        }
        personal = _depending_on_lemma(spellings, {*self.functions, *spellings})
        cases: dict[str, _Cases] = {}
        meters = {name: _Meter(spelling) for name, spelling in spellings.items()}
        for name, spelling in spellings.items():
            cases[name] = []
            function = _first_case(cases[name], meters[name], remember=name not in personal)
            self.functions[name] = _first_cut(function, spelling.cut) if spelling.cut else function
        for name, spelling in spellings.items():
            for pattern, result in spelling.cases:
                try:
                    regex = _compile_pattern(self._with_letters(pattern))
                    cases[name].append((regex.fullmatch, self.compile(result, {}, regex.groups)))
                    meters[name].add(regex.pattern, pattern.location)
                except CompileError as error:
                    diagnostics.add(*error.diagnostic)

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
                raise CompileError(pattern.location, f"unknown class of letters '{name}'", hint)
            members = sorted(map(re.escape, self._letters[name].members), key=len, reverse=True)
            if in_class:
                return "".join(members)
            if all(len(member) == 1 for member in self._letters[name].members):
                return f"[{''.join(members)}]"
            return f"(?:{'|'.join(members)})"

        return Name(_PATTERN_PIECE.sub(expand, pattern.text), pattern.location)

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
            return _call(self._function(text), parts[0], text.location)
        return _OPERATORS[text.kind](parts, text.location)

    def _function(self, call: Text) -> Function:
        if call.name in self.functions:
            return self.functions[call.name]
        if call.name == "given":
            return lambda name, fields: fields.given.get(name, ())
        template, _, field = call.name.rpartition(".")
        if template not in self._templates:
            hint = suggest(call.name, self.functions, f"declare it: spelling {call.name}")
            raise CompileError(call.location, f"unknown spelling '{call.name}'", hint)
        if field not in self._fields:
            raise CompileError(
                call.location, f"unknown field '{field}'", suggest(field, self._fields)
            )
        return _look_up_lemma(template, field)


def _depending_on_lemma(spellings: Mapping[str, Spelling], declared: Collection[str]) -> set[str]:
    """The spellings whose result depends on the lemma, and so can't be remembered by word."""
    callers: dict[str, list[str]] = {}
    pending = [name for name, spelling in spellings.items() if spelling.cut]
    for name, spelling in spellings.items():
        for _, result in spelling.cases:
            for text in texts_in(result):
                if text.kind in ("field", "?") or text.kind == "call" and text.name not in declared:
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


def _look_up_lemma(template: str, field: str) -> Function:
    """The field of another lemma. If the lemmas of that word differ in it, it is a guess."""

    def look_up(word: str, fields: Fields) -> Forms:
        if fields.lookup is None or not (lemmas := fields.lookup(template, word, *fields["lemma"])):
            return ()
        found = list(dict.fromkeys(filter(None, (lemma[field] for lemma in lemmas))))
        if len(found) > 1:
            fields.guesses += 1
            return found[fields.second_choice]
        return found[0] if found else ()

    return look_up


def _first_cut(spell: Function, mark: str) -> Function:
    """Tries a spelling with a mark before each letter in turn, until it gives a result."""

    def cut(word: str, fields: Fields) -> Forms:
        if fields.lookup is not None and len(word) <= MAX_CUT:
            for position in range(len(word)):
                if forms := spell(word[:position] + mark + word[position:], fields):
                    return forms
        return ()

    return cut


def _first_case(cases: _Cases, meter: _Meter, remember: bool) -> Function:
    known: dict[str, Forms] = {}

    def spell(word: str, fields: Fields) -> Forms:
        forms = known.get(word)
        if forms is None:
            fields.steps += _STEPS_A_CALL
            if len(word) > meter.safe_length or fields.steps > MAX_STEPS:
                meter.check(word, fields)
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
            text.location, f"there is no group {max(used)}", "put brackets in the pattern"
        )
    fill = "".join(
        f"{{{group}}}" if group else unescape(plain).replace("{", "{{").replace("}", "}}")
        for group, plain in pieces
    ).format

    def evaluate(_: Fields, match: Match) -> Forms:
        assert match is not None
        form = fill(match[0], *match.groups(""))
        return (form,) if len(form) <= MAX_LENGTH else _distinct([form], text.location)

    def group_alone(_: Fields, match: Match) -> Forms:
        assert match is not None
        return (match[used[0]] or "",)

    return group_alone if len(pieces) == 1 else evaluate


def _distinct(forms: Iterable[str], location: Location) -> Forms:
    found = tuple(dict.fromkeys(forms))
    if len(found) > MAX_ALTERNATIVES:
        raise CompileError(location, f"this text has more than {MAX_ALTERNATIVES} alternatives")
    if any(len(form) > MAX_LENGTH for form in found):
        raise CompileError(location, f"this text grows past {MAX_LENGTH} characters")
    return found


def _call(function: Function, argument: Evaluator, location: Location) -> Evaluator:
    def evaluate(fields: Fields, match: Match) -> Forms:
        words = argument(fields, match)
        if len(words) == 1:
            return function(words[0], fields)
        return words and _distinct([f for word in words for f in function(word, fields)], location)

    return evaluate


def _joined(parts: list[Evaluator], location: Location) -> Evaluator:
    first, *rest = parts

    def evaluate(fields: Fields, match: Match) -> Forms:
        forms = first(fields, match)
        for part in rest:
            if not forms or not (ends := part(fields, match)):
                return ()
            if len(forms) == 1 == len(ends) and len(form := forms[0] + ends[0]) <= MAX_LENGTH:
                forms = (form,)
            else:
                forms = _distinct([start + end for start in forms for end in ends], location)
        return forms

    return evaluate


def _first_existing(parts: list[Evaluator], _: Location) -> Evaluator:
    def evaluate(fields: Fields, match: Match) -> Forms:
        for part in parts:
            if forms := part(fields, match):
                return forms
        return ()

    return evaluate


def _alternatives(parts: list[Evaluator], location: Location) -> Evaluator:
    return lambda fields, match: _distinct(
        [form for part in parts for form in part(fields, match)], location
    )


def _guess(parts: list[Evaluator], _: Location) -> Evaluator:
    def evaluate(fields: Fields, match: Match) -> Forms:
        fields.guesses += 1
        return parts[fields.second_choice](fields, match)

    return evaluate


_OPERATORS: Final = {"+": _joined, "or": _first_existing, "|": _alternatives, "?": _guess}
