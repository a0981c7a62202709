"""Which open arguments the rest of a sentence could fill.

Most of a verb's entries want a particle, a preposition or more noun phrases than the sentence
has on that side. Dropping them, and every phrase like them, is what keeps the chart small.
"""

from collections import defaultdict
from collections.abc import Sequence

from lexdb.parser.candidates import Match
from lexdb.parser.naming import Names
from lexdb.parser.quickcheck import may_unify
from lexdb.parser.silence import Silence
from lexdb.parser.states import Categories, Need, overlap
from lexdb.syntax.modes import Phrase

#: The places of a need that no word has to fill.
_WORDLESS = -1


class Supply:
    """Where the words stand that could head a filler, as a bit for each position."""

    def __init__(self, matches: Sequence[Match], silence: Silence, exact: bool) -> None:
        self._silence = silence
        self._exact = exact
        self._offers: dict[Categories, dict[int, int]] = defaultdict(lambda: defaultdict(int))
        self._by_wanted: dict[Categories, list[tuple[int, int]]] = {}
        self._heads: dict[Need, int] = {}
        self._places: dict[Need, int] = {}
        for match in matches:
            bit = 1 << match.start
            for candidate in match.candidates:
                self._offers[candidate.categories][candidate.offer] |= bit

    def fits(self, phrase: Phrase, start: int, end: int) -> bool:
        """Whether each open argument has a word of its own, on its side and in its turn."""
        known = self._places
        for _, need in phrase[1]:
            places = known[need] if need in known else self._find_places(need)
            if places != _WORDLESS:
                start = (places & (1 << start) - 1).bit_length() - 1
                if start < 0:
                    return False
        for _, need in phrase[2]:
            places = known[need] if need in known else self._find_places(need)
            if places != _WORDLESS:
                places >>= end
                if not places:
                    return False
                end += (places & -places).bit_length()
        return True

    def _find_places(self, need: Need) -> int:
        anchors = self._silence.anchors(need, self._exact)
        places = _WORDLESS if anchors is None else 0
        for anchor in anchors or ():
            places |= self._heads[anchor] if anchor in self._heads else self._find_heads(anchor)
        self._places[need] = places
        return places

    def _find_heads(self, need: Need) -> int:
        offers = self._by_wanted.get(need.categories)
        if offers is None:
            offers = self._by_wanted[need.categories] = [
                item
                for categories, offered in self._offers.items()
                if overlap(need.categories, categories)
                for item in offered.items()
            ]
        places = 0
        demand, exact = need.demand, self._exact
        for offer, bits in offers:
            if bits & ~places and may_unify(offer, demand, exact):
                places |= bits
        self._heads[need] = places
        return places


def narrow(matches: list[Match], silence: Silence, exact: bool) -> tuple[list[Match], Supply]:
    """Drop the candidates that can't be completed, then those that relied on them, and so on."""
    while True:
        supply = Supply(matches, silence, exact)
        kept = [_fitting(match, supply) for match in matches]
        if exact:
            kept = _with_their_words(kept, silence)
        if all(len(a.candidates) == len(b.candidates) for a, b in zip(kept, matches, strict=True)):
            return kept, supply
        matches = kept


def _fitting(match: Match, supply: Supply) -> Match:
    start, end, candidates, _ = match
    return match._replace(candidates=[c for c in candidates if supply.fits(c.phrase, start, end)])


def _with_their_words(matches: list[Match], silence: Silence) -> list[Match]:
    """Drop the candidates that ask by name for a word that is not there."""
    present = [each for match in matches for each in match.candidates]
    asked = {path for each in present for path, naming in enumerate(each.namings) if naming.asks}
    absent = set()
    for path in asked:
        names = Names(
            (each.categories, each.namings[path], each.record.slots)
            for each in present + silence.candidates
        )
        absent |= {c for c in present if not names.suffice(c.namings[path], c.record.slots)}
    return [m._replace(candidates=[c for c in m.candidates if c not in absent]) for m in matches]
