"""The notation of a rule for numerals, and what makes a set of such rules sound."""

import itertools
import re
from collections.abc import Mapping
from typing import Final, NamedTuple

from lexdb.model import NumberRule, NumberRules

MAX_RULES: Final = 200
MAX_SETS: Final = 20
MAX_BASE: Final = 10**15
_MOST_OPTIONS: Final = 5
_MOST_TEXTS: Final = 8
_LONGEST: Final = 200

_BRANCH: Final = re.compile(r"([^\[\]|]*)(?:\[([^\[\]|]*)(?:\|([^\[\]|]*))?\]([^\[\]|]*))?")
_OPTION: Final = re.compile(r"\(([^()]*)\)")
_PIECE: Final = re.compile(r"([<>=])(\w*)\1|([^<>=()]+)|.", re.DOTALL)


class RulePiece(NamedTuple):
    """Literal text; or the quotient `<`, the remainder `>` or the number `=`, by a named set."""

    kind: str
    text: str


class Variant(NamedTuple):
    """One way to spell a rule's numbers: those with a remainder, those without, or None for all."""

    pieces: tuple[RulePiece, ...]
    has_remainder: bool | None


def variants(text: str) -> list[Variant]:
    """The spellings that a rule's text stands for, the written ones first. Raises ValueError."""
    if len(text) > _LONGEST or text.count("(") > _MOST_OPTIONS:
        raise ValueError(f"a rule has at most {_LONGEST} characters and {_MOST_OPTIONS} options")
    if (match := _BRANCH.fullmatch(text)) is None:
        raise ValueError("a rule has at most one [...], with at most one | in it")
    before, rest, none, after = match.groups("")
    branches = [(before + rest + after, True), (before + none + after, False)]
    found = []
    for branch, has_remainder in branches if "[" in text else [(text, None)]:
        parts = _OPTION.split(branch)
        choices = [("", part) if number % 2 else (part,) for number, part in enumerate(parts)]
        for chosen in itertools.product(*choices):
            found.append(
                Variant(tuple(map(_piece, _PIECE.finditer("".join(chosen)))), has_remainder)
            )
    return found


def _piece(match: re.Match[str]) -> RulePiece:
    if match[1] is None and match[3] is None:
        raise ValueError(f"'{match[0]}' has no partner")
    return RulePiece(match[1] or "", match[3] or match[2])


def check_rule(rule: NumberRule, sets: Mapping[str, NumberRules]) -> None:
    """Raise ValueError for a rule that is malformed, or whose use might never end."""
    if not -1 <= rule.base <= MAX_BASE or rule.divisor < 1 or len(rule.texts) > _MOST_TEXTS:
        raise ValueError(
            f"a rule has a base from -1 to {MAX_BASE:,}, and {_MOST_TEXTS} texts at most"
        )
    for pieces, _ in itertools.chain.from_iterable(map(variants, rule.texts)):
        kinds = "".join(sorted(piece.kind for piece in pieces))
        if rule.base < 0 and ([piece.kind for piece in pieces] != ["", ">"] or pieces[1].text):
            raise ValueError('the rule for negative numbers is a word before >>, as in "minus >>"')
        if not pieces or kinds not in ("", "<", ">", "<>", "="):
            raise ValueError("a rule has some text, with one << and one >> at most, or one =NAME=")
        if kinds.strip("=") and rule.base >= 0 and not 2 <= rule.divisor <= rule.base:
            raise ValueError("<< and >> need a divisor from 2 up to the rule's base")
        for kind, name in pieces:
            if kind and (name or kind == "=") and name not in sets:
                raise ValueError(f"unknown numerals '{name}'")
            if kind == "=" and any("=" in text for each in sets[name].rules for text in each.texts):
                raise ValueError(f"={name}= leads to numerals that have a =NAME= themselves")


def check_sets(numerals: tuple[NumberRules, ...]) -> None:
    """Raise ValueError unless all the rules of a grammar are sound."""
    if len(numerals) > MAX_SETS or any(len(each.rules) > MAX_RULES for each in numerals):
        raise ValueError(f"there may be {MAX_SETS} sets of numerals, of {MAX_RULES} rules each")
    sets = {each.name: each for each in numerals}
    for each in numerals:
        for rule in each.rules:
            check_rule(rule, sets)
