"""Writing a logical form, so that forms that differ only in names and order print alike.

Variables are named depth first from the root. Predicates nearly always settle the order. Where
they don't, colour refinement ranks the variables, and what is still tied is symmetric or is
settled by trying each choice and keeping the least text.
"""

import re
from collections import Counter
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Final, TypeAlias

from lexdb.errors import LexdbError
from lexdb.semantics.form import MAX_LITERALS, Form, Literal, joins, variables_of

#: How many literals may be looked at to settle the ties of one form.
MAX_TIE_STEPS: Final = 200_000

VARIABLE: Final = re.compile(r"[a-z][0-9]*")
_BARE: Final = re.compile(r"\w[\w-]*")
_ESCAPED: Final = re.compile(r"['\\]|[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")

#: A literal's place in the order, its text with `%s` for each variable, and those variables.
_Row: TypeAlias = tuple[int, str, tuple[int, ...]]
_CONCEPT, _QUANTIFIER, _ATTRIBUTE, _RELATION = range(4)
_EVENT: Final = "quant(%s,event)"


def canonical(form: Form) -> str:
    """The one text of a form.

    >>> canonical(Form("statement", 7, (("agent", 7, 3), ("Jan", 3), ("slapen", 7))))
    'statement(x1): slapen(x1) agent(x1,x2); Jan(x2)'
    """
    if len(form.literals) > MAX_LITERALS:
        raise LexdbError(f"a logical form may have at most {MAX_LITERALS:,} literals")
    rows = [_row(literal) for literal in form.literals]
    return _write(form, rows, None) or _least_text(form, rows)


def spell(name: str) -> str:
    """A predicate or a force, in quotes unless it is one plain word."""
    return name if _BARE.fullmatch(name) else _quote(name)


def _quote(name: str) -> str:
    def escape(match: re.Match[str]) -> str:
        return f"\\{match[0]}" if match[0] in "'\\" else f"\\u{ord(match[0]):04x}"

    return f"'{_ESCAPED.sub(escape, name)}'"


def _row(literal: Literal) -> _Row:
    if len(literal) == 2 and type(literal[1]) is int:
        return (*_pattern(literal[0], None), literal[1:])
    if len(literal) == 3 and type(literal[1]) is int:
        if type(literal[2]) is int:
            return (*_pattern(literal[0], None, None), literal[1:])
        return (*_pattern(literal[0], None, literal[2]), literal[1:2])
    blanked = [None if type(part) is int else part for part in literal]
    return (*_pattern(*blanked), tuple(variables_of(literal)))


@lru_cache(maxsize=8192)
def _pattern(predicate: str, *arguments: str | None) -> tuple[int, str]:
    """The kind and the text of a literal that has None for each variable."""
    texts = [
        "%s"
        if argument is None
        else (_quote if VARIABLE.fullmatch(argument) else spell)(argument).replace("%", "%%")
        for argument in arguments
    ]
    if arguments.count(None) > 1:
        kind = _RELATION
    elif len(arguments) == 1:
        kind = _CONCEPT
    else:
        kind = _QUANTIFIER if predicate == "quant" else _ATTRIBUTE
    return kind, f"{spell(predicate).replace('%', '%%')}({','.join(texts)})"


def _write(form: Form, rows: list[_Row], ranks: Mapping[int, int] | None) -> str:
    """The text, given a rank for each variable. Without ranks it is empty if they are needed."""
    if ranks is None:
        rows.sort()
    else:
        rows.sort(key=lambda row: (row[0], row[1], [ranks[variable] for variable in row[2]]))
    owned: dict[int | None, list[_Row]] = {}
    events = set()
    for row in rows:
        owner = row[2][0] if row[2] else None
        siblings = owned.setdefault(owner, [])
        if ranks is None and siblings and siblings[-1][1] == row[1] and siblings[-1] != row:
            return ""
        siblings.append(row)
        if row[1] == _EVENT:
            events.add(owner)

    names: dict[int, str] = {}
    counts = {"e": 0, "x": 0}

    def name(variable: int) -> str:
        letter = "e" if variable in events else "x"
        counts[letter] += 1
        names[variable] = text = f"{letter}{counts[letter]}"
        return text

    head = spell(form.force)
    pending = sorted(ranks, key=ranks.__getitem__, reverse=True) if ranks else []
    if form.root is not None:
        head += f"({name(form.root)})"
        pending.append(form.root)
    ground = [pattern % () for _, pattern, _ in owned.pop(None, ())]
    groups = []
    while pending:
        texts = []
        reached: list[int] = []
        for _, pattern, variables in owned.pop(pending.pop(), ()):
            texts.append(pattern % tuple([names.get(each) or name(each) for each in variables]))
            reached += variables[1:]
        if texts:
            groups.append(" ".join(texts))
            pending += reversed(reached)
    if owned:
        return ""
    if ground:
        groups.append(" ".join(ground))
    return f"{head}: {'; '.join(groups)}" if groups else f"{head}:"


def _least_text(form: Form, rows: list[_Row]) -> str:
    """The least text over the rankings that colour refinement leaves open."""
    start = {variable: int(variable != form.root) for row in rows for variable in row[2]}
    pending: list[tuple[dict[int, int], int | None]] = [(start, None)]
    least = ""
    steps = 0
    while pending:
        colours, first = pending.pop()
        if first is not None:
            colours = {**colours, first: -1}
        refined = _refine(rows, colours)
        steps += len(rows)
        if steps > MAX_TIE_STEPS:
            raise LexdbError("this logical form has too many parts that are all alike")
        sizes = Counter(refined.values())
        if len(sizes) == len(refined):
            text = _write(form, rows, refined)
            least = min(least, text) if least else text
        elif len(sizes) > len(set(colours.values())):
            pending.append((refined, None))
        else:
            tied = min(colour for colour, size in sizes.items() if size > 1)
            choices = [variable for variable, colour in refined.items() if colour == tied]
            # In a forest, variables that refinement can't tell apart are interchangeable.
            if all(joins([each for each in row[2] if sizes[refined[each]] > 1] for row in rows)):
                del choices[1:]
            pending += [(refined, choice) for choice in choices]
    return least


def _refine(rows: list[_Row], colours: Mapping[int, int]) -> dict[int, int]:
    """Split the colours by the literals that each variable is in, and by their colours."""
    seen: dict[int, list[Any]] = {variable: [] for variable in colours}
    for kind, pattern, variables in rows:
        neighbours = tuple([colours[variable] for variable in variables])
        for place, variable in enumerate(variables):
            seen[variable].append((place, kind, pattern, neighbours))
    marks = {each: (colours[each], tuple(sorted(seen[each]))) for each in colours}
    ranks = {mark: rank for rank, mark in enumerate(sorted(set(marks.values())))}
    return {variable: ranks[mark] for variable, mark in marks.items()}
