"""Numbers in words and in digits, both ways, by the rules that a grammar declares.

The rules follow ICU's rule-based number format: each covers the numbers from its base up to the
next, and spells a quotient and a remainder by further rules.
"""

import itertools
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Final, NamedTuple, TypeAlias

from lexdb.errors import LexdbError
from lexdb.model import Grammar, NumberRules
from lexdb.store.number_rules import Variant, variants
from lexdb.store.reader import Store

Number: TypeAlias = int | float

#: A longer text is no numeral, and no number with more digits is written.
MAX_NUMERAL: Final = 300

_NEGATIVE: Final = -1
_BOUNDLESS: Final = 10**18
_SIGNS: Final = {"-": -1, "–": -1, "−": -1, "+": 1}


class _Rule(NamedTuple):
    base: int
    stop: int
    divisor: int
    variants: Sequence[Variant]


class Numerals:
    """Converts between numbers and the numerals of one grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self._sets = {each.name: _prepared(each) for each in grammar.numerals}
        self._likes = {each.name: each.like for each in grammar.numerals if each.like}
        self._point, self._groups = grammar.orthography.decimal, grammar.orthography.thousands
        group = "|".join(map(re.escape, self._groups)) or "(?!)"
        point = re.escape(self._point)
        self._digits = re.compile(
            rf"([1-9]\d{{0,2}}(?:(?:{group})\d{{3}})+|\d+)(?:(?:{point}|\.)(\d+)|{point}-+)?"
        )
        morphs = {
            morph
            for rules in self._sets.values()
            for rule in rules
            for variant in rule.variants
            for piece in variant.pieces
            for morph in piece.text.split()
            if not piece.kind
        }
        self._morphs = tuple(morphs)

    @staticmethod
    def of(store: Store) -> "Numerals":
        """The numerals that all users of a lexicon share."""
        return store.attachment(Numerals, lambda store: Numerals(store.grammar))

    def words(self, number: int, kind: str = "cardinal") -> str:
        """A whole number in words. That text is also the concept of the numeral."""
        if kind not in self._sets:
            raise LexdbError(f"the grammar declares no numerals {kind!r}")
        if not isinstance(number, int) or (text := self._write(kind, number)) is None:
            raise LexdbError(f"the grammar's numerals {kind!r} have no words for {number!r}")
        return text

    def digits(self, number: Number | Decimal) -> str:
        """A number in digits, with the grammar's decimal sign. Five digits or more are grouped."""
        exact = Decimal(repr(number)) if isinstance(number, float) else Decimal(number)
        if not exact.is_finite() or abs(exact.adjusted()) > 40:
            raise LexdbError(f"the number {exact:.3g} can't be written out in digits")
        group = self._groups[:1] if abs(exact) >= 10_000 else ""
        text = f"{exact:,f}".removesuffix(".0" if isinstance(number, float) else "")
        return text.translate({ord(","): group, ord("."): self._point})

    def value(self, numeral: str) -> Number | None:
        """The number that a numeral's concept stands for, in words or in digits, if any."""
        if (number := self._of_digits(numeral)) is not None:
            return number
        return next((value for _, value in self._readings(numeral, list(self._sets))), None)

    def likes(self, text: str) -> list[str]:
        """The forms whose entries a numeral in words borrows."""
        return [self._likes[name] for name, _ in self._readings(text, list(self._likes))]

    def may_be_part(self, token: str) -> bool:
        """Whether a token is made of the words of the rules, or is a number in digits."""
        reached = {0}
        for at in range(min(len(token), MAX_NUMERAL)):
            if at in reached and token.startswith(self._morphs, at):
                reached.update(at + len(m) for m in self._morphs if token.startswith(m, at))
        return len(token) in reached or token[:1].isdecimal()

    def _of_digits(self, text: str) -> Number | None:
        sign = _SIGNS.get(text[:1], 0)
        match = self._digits.fullmatch(text, abs(sign)) if len(text) <= MAX_NUMERAL else None
        if match is None:
            return None
        whole, fraction = re.sub(r"\D", "", match[1]), match[2] or "0"
        return (sign or 1) * (float(f"{whole}.{fraction}") if int(fraction) else int(whole))

    def _write(self, name: str, number: int) -> str | None:
        key = max(number, _NEGATIVE)
        rule = next((each for each in self._sets[name] if each.base <= key < each.stop), None)
        if rule is None:
            return None
        quotient, remainder = divmod(number, rule.divisor) if number >= 0 else (0, -number)
        parts = {"<": quotient, ">": remainder, "=": number}
        for pieces, has_remainder in rule.variants:
            kinds = {piece.kind for piece in pieces}
            said = (quotient if "<" in kinds else rule.base // rule.divisor) * rule.divisor
            is_whole = number in (rule.base, said + remainder * (">" in kinds))
            if has_remainder in (None, remainder > 0) and (is_whole or "=" in kinds or number < 0):
                texts = [
                    self._write(text or name, parts[kind]) if kind else text
                    for kind, text in pieces
                ]
                return None if None in texts else "".join(map(str, texts))
        return None

    def _readings(self, text: str, names: Sequence[str]) -> Iterator[tuple[str, Number]]:
        if len(text) > MAX_NUMERAL or not all(map(self.may_be_part, text.split())):
            return
        reader = _NumeralReader(self._sets, text)
        for name in names:
            values: list[Number] = [v for v, end in reader.read(name, 0) if end == len(text)]
            for rule in self._sets[name]:
                for pieces, _ in rule.variants if rule.base == _NEGATIVE else ():
                    if text.startswith(pieces[0].text):
                        at = len(pieces[0].text)
                        sizes = [v for v, end in reader.read(name, at) if end == len(text)]
                        values += [-v for v in (*sizes, self._of_digits(text[at:])) if v]
            yield from ((name, value) for value in values[:1])


class _NumeralReader:
    """Reads one text by recursive descent. Each step lowers the limit, so left recursion ends."""

    def __init__(self, sets: dict[str, list[_Rule]], text: str) -> None:
        self._sets = sets
        self._text = text
        self._known: dict[tuple[str, int, int], list[tuple[int, int]]] = {}

    def read(self, name: str, at: int, limit: int = _BOUNDLESS) -> list[tuple[int, int]]:
        """Each number below a limit that is spelt from a position on, and where it ends."""
        key = name, at, limit
        if key not in self._known:
            ends = {
                end: value
                for rule in self._sets[name]
                if 0 <= rule.base < limit
                for variant in rule.variants
                for value, end in self._apply(name, rule, variant, at, min(limit, rule.stop))
            }
            self._known[key] = [(value, end) for end, value in ends.items()]
        return self._known[key]

    def _apply(
        self, name: str, rule: _Rule, variant: Variant, at: int, stop: int
    ) -> Iterator[tuple[int, int]]:
        limits = {"<": (stop - 1) // rule.divisor + 1, ">": rule.divisor, "=": stop}
        ways: list[tuple[dict[str, int], int]] = [({}, at)]
        for kind, text in variant.pieces:
            if kind:
                ways = [
                    ({**parts, kind: value}, end)
                    for parts, start in ways
                    for value, end in self.read(text or name, start, limits[kind])
                ]
            else:
                ways = [(p, end + len(text)) for p, end in ways if self._text.startswith(text, end)]
            if not ways:
                return
        for parts, end in ways:
            value = parts.get("<", rule.base // rule.divisor) * rule.divisor + parts.get(">", 0)
            value = parts.get("=", value if parts or variant.has_remainder is False else rule.base)
            if rule.base <= value < stop and (parts.get(">") or not variant.has_remainder):
                yield value, end


def _prepared(rules: NumberRules) -> list[_Rule]:
    stops = itertools.chain((rule.base for rule in rules.rules[1:]), [_BOUNDLESS])
    return [
        _Rule(base, 0 if base < 0 else stop, divisor, [v for t in texts for v in variants(t)])
        for (base, divisor, texts), stop in zip(rules.rules, stops, strict=False)
    ]
