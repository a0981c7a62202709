"""Writing a logical form, so that forms that differ only in names and order print alike.

Variables are named depth first from the root. Predicates nearly always settle the order. Where
they don't, colour refinement ranks the variables, and what is still tied is symmetric or is
settled by trying each choice and keeping the least text.
"""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, Final

from lexdb.cache import Cache
from lexdb.core.forms import FormWriter, LiteralPattern
from lexdb.errors import LexdbError
from lexdb.semantics.form import MAX_LITERALS, Form, Literal, joins

#: How many literals may be looked at to settle the ties of one form.
MAX_TIE_STEPS: Final = 200_000

VARIABLE: Final = re.compile(r"[a-z][0-9]*")
_BARE: Final = re.compile(r"\w[\w-]*")
_ESCAPED: Final = re.compile(r"['\\]|[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")

_CONCEPT, _QUANTIFIER, _ATTRIBUTE, _RELATION = range(4)


def canonical(form: Form) -> str:
    """The one text of a form.

    >>> canonical(Form("statement", 7, (("agent", 7, 3), ("Jan", 3), ("slapen", 7))))
    'statement(x1): slapen(x1) agent(x1,x2); Jan(x2)'
    """
    return write(*form)


def write(force: str, root: int | None, literals: Sequence[Literal]) -> str:
    """The same, from the parts of a form."""
    if len(literals) > MAX_LITERALS:
        raise LexdbError(f"a logical form may have at most {MAX_LITERALS:,} literals")
    writer = FormWriter(literals, _PATTERNS)
    return writer.write(spell(force), root) or _least_text(writer, spell(force), root)


def spell(name: str) -> str:
    """A predicate or a force, in quotes unless it is one plain word."""
    return name if _BARE.fullmatch(name) else _quote(name)


def _quote(name: str) -> str:
    def escape(match: re.Match[str]) -> str:
        return f"\\{match[0]}" if match[0] in "'\\" else f"\\u{ord(match[0]):04x}"

    return f"'{_ESCAPED.sub(escape, name)}'"


def _pattern(literal: tuple[Any, ...]) -> LiteralPattern:
    """The pattern of a literal that has None for each variable."""
    predicate, *arguments = literal
    texts = [
        "\0" if each is None else (_quote if VARIABLE.fullmatch(each) else spell)(each)
        for each in arguments
    ]
    if arguments.count(None) > 1:
        kind = _RELATION
    elif len(arguments) == 1:
        kind = _CONCEPT
    else:
        kind = _QUANTIFIER if predicate == "quant" else _ATTRIBUTE
    text = f"{spell(predicate)}({','.join(texts)})"
    key = str(kind) + text.replace("%", "%%").replace("\0", "%s")
    return LiteralPattern(key, tuple(text.split("\0")), text == "quant(\0,event)")


_PATTERNS: Final = Cache(_pattern, lambda pattern: 300 + 3 * len(pattern.key), 8 << 20)


def _least_text(writer: FormWriter, force: str, root: int | None) -> str:
    """The least text over the rankings that colour refinement leaves open."""
    rows = writer.rows
    start = {variable: int(variable != root) for row in rows for variable in row.variables}
    pending: list[tuple[dict[int, int], int | None]] = [(start, None)]
    least = ""
    steps = 0
    while pending:
        colours, first = pending.pop()
        if first is not None:
            colours = {**colours, first: -1}
        refined = writer.refine(colours)
        steps += len(rows)
        if steps > MAX_TIE_STEPS:
            raise LexdbError("this logical form has too many parts that are all alike")
        if len(set(refined.values())) == len(refined):
            text = writer.write(force, root, refined)
            least = min(least, text) if least else text
        elif len(set(refined.values())) > len(set(colours.values())):
            pending.append((refined, None))
        else:
            sizes = Counter(refined.values())
            tied = min(colour for colour, size in sizes.items() if size > 1)
            choices = [variable for variable, colour in refined.items() if colour == tied]
            # In a forest, variables that refinement can't tell apart are interchangeable.
            alike = ([each for each in row.variables if sizes[refined[each]] > 1] for row in rows)
            if all(joins(alike)):
                del choices[1:]
            pending += [(refined, choice) for choice in choices]
    return least
