"""Contractions, and forms whose spelling depends on their neighbours: `won't`, `an apple`."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Final

from lexdb.cache import Cache
from lexdb.model import Rewrite
from lexdb.store.patterns import Pattern
from lexdb.syntax.printing import Piece

_VERDICT_BYTES: Final = 2 << 20


class Rewriter:
    """Finds the `write` rule that applies to a form among its neighbours."""

    def __init__(self, rewrites: Sequence[Rewrite]) -> None:
        self._rules: dict[str, list[Rewrite]] = defaultdict(list)
        #: For each spelling that a rule gives, the runs of forms that it may stand for.
        self.expansions: dict[str, list[tuple[str, ...]]] = {}
        # The longest rule wins, and of those the last.
        for rule in sorted(rewrites, key=lambda each: len(each.forms))[::-1]:
            self._rules[rule.forms[0]].append(rule)
            for spelling in rule.spellings:
                known = self.expansions.setdefault(spelling, [])
                if rule.forms not in known and spelling != " ".join(rule.forms):
                    known.append(rule.forms)
        #: The forms with which some rule starts.
        self.forms = frozenset(self._rules)
        #: How many forms a rule may look at, from the one with which it starts.
        self.reach = max((len(rule.forms) + 1 for rule in rewrites), default=0)
        contexts = {text for rule in rewrites for text in (rule.before, rule.after) if text}
        self._patterns = {text: Pattern(text) for text in contexts}
        self._fits: Cache[tuple[str, str], bool] = Cache(self._fit, lambda _: 0, _VERDICT_BYTES)

    def rule(self, pieces: Sequence[Piece], at: int) -> Rewrite | None:
        """The rule for the form at a position. Punctuation stops a contraction, not a context."""
        for rule in self._rules.get(str(pieces[at]), ()):
            end = at + len(rule.forms)
            if (
                (end == at + 1 or tuple(pieces[at:end]) == rule.forms)
                and (not rule.before or self._fits[rule.before, _first_form(pieces[end:])])
                and (not rule.after or self._fits[rule.after, _first_form(reversed(pieces[:at]))])
            ):
                return rule
        return None

    def allows(self, pieces: Sequence[Piece], at: int, count: int, spelling: str) -> bool:
        """Whether `count` forms from a position may be spelt so, as one word."""
        rule = self.rule(pieces, at)
        if rule is None:
            return count == 1 and spelling == pieces[at]
        if len(rule.forms) == count:
            return spelling in rule.spellings
        return count == 1 and spelling == pieces[at] and " ".join(rule.forms) in rule.spellings

    def _fit(self, key: tuple[str, str]) -> bool:
        pattern, form = self._patterns[key[0]], key[1]
        return pattern.matches(form) or pattern.matches(form.lower())


def _first_form(pieces: Iterable[Piece]) -> str:
    for piece in pieces:
        if isinstance(piece, str):
            return piece
    return ""
