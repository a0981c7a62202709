"""Staging that joins the entries of an earlier lexicon to those that are added.

The caller sees to it that no added entry equals a carried one, and that the entries of a lemma
are all added or all carried. The file then comes out as if every entry had been added.
"""

from array import array
from bisect import bisect_left
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import compress, count
from operator import itemgetter
from typing import Any

import apsw
from pyroaring import AbstractBitMap, BitMap

from lexdb.store.database import Row
from lexdb.store.earlier import EarlierLexicon
from lexdb.store.ranges import NOTHING, unpack
from lexdb.store.staging import Staging


class CarryingStaging(Staging):
    """Its words are the entries of the earlier lexicon by their IDs, and then the added words."""

    def __init__(self, connection: apsw.Connection, earlier: EarlierLexicon) -> None:
        super().__init__(connection, merge=True)
        self.earlier = earlier
        #: The earlier shape of each staged shape that has one.
        self.shapes: dict[int, int] = {}
        #: After `close`, the new number of each earlier form that has just the entries it had.
        self.same_forms: dict[int, int] = {}
        self._dropped: AbstractBitMap = NOTHING
        self._kept_lexemes: list[tuple[Any, ...]] = []
        self._forms: list[str] = []
        self._lexeme_rows: list[Row] = []
        self._lexeme_numbers: dict[int, int] = {}  # of the earlier lexemes, then the added ones
        self._earlier_ranks = array("I")  # of the filling of each earlier entry

    def carry(self, without: Collection[str], lines: Mapping[tuple[str, str, int], int]) -> None:
        """Carry over all lemmas but some. `lines` has new lines, by lemma, file and old line."""
        files = {number: name for number, name, _ in self.earlier.tables["files"]}
        dropped = []
        for number, lemma, concept, weight, file, line, ids in self.earlier.tables["lexemes"]:
            if lemma in without:
                dropped.append(ids)
            else:
                line = lines.get((lemma, files[file], line), line)
                self._kept_lexemes.append((lemma, concept, weight, files[file], line, number))
        self._dropped = unpack(dropped, self.earlier.size)

    def close(self) -> None:
        """Sort the words and the fillings of both kinds together."""
        earlier = self.earlier
        kept = bytearray([1]) * earlier.size
        for entry in self._dropped:
            kept[entry] = 0
        staged = [0] * len(earlier.value_sets)
        for number in set(compress(earlier.fillings, kept)):
            values = tuple(map(earlier.values.__getitem__, earlier.value_sets[number]))
            staged[number] = self.fillings[values]
        super().close()
        ranks = [*self._filling_ranks, 0]
        self._earlier_ranks = _mapped([ranks[number] for number in staged], earlier.fillings)
        self._join_forms()
        self._join_lexemes()

    def _join_forms(self) -> None:
        rows = self.earlier.tables["forms"]
        added = [phon for (phon,) in super().forms()]
        touched = [rows[form] for form in {self.earlier.forms[entry] for entry in self._dropped}]
        gone = {
            phon for _, phon, ids in touched if unpack([ids], self.earlier.size) <= self._dropped
        }
        numbers = dict.fromkeys([row[1] for row in rows if row[1] not in gone] + added, 0)
        self._forms = sorted(numbers)
        numbers.update(zip(self._forms, count()))
        moved = [numbers.get(row[1], 0) for row in rows]
        changed = {*added, *(row[1] for row in touched)}
        self.same_forms = {row[0]: moved[row[0]] for row in rows if row[1] not in changed}
        self.form_of = _mapped(moved, self.earlier.forms) + _mapped(
            [numbers[phon] for phon in added], self.form_of
        )

    def _join_lexemes(self) -> None:
        first = len(self.earlier.tables["lexemes"])
        added = [(*row, number) for number, row in enumerate(super().lexemes(), first)]
        rows = sorted(self._kept_lexemes + added, key=itemgetter(0))
        self._lexeme_numbers = numbers = {row[-1]: number for number, row in enumerate(rows)}
        self._lexeme_rows = [row[:-1] for row in rows]
        self.lexeme_count = len(rows)
        moved = [numbers.get(number, 0) for number in range(first + len(added))]
        self.lexeme_of = _mapped(moved, self.earlier.lexemes) + _mapped(
            moved[first:], self.lexeme_of
        )

    def forms(self) -> Iterator[Row]:
        return zip(self._forms)

    def lexemes(self) -> Iterator[Row]:
        return iter(self._lexeme_rows)

    def remarks(self) -> Iterator[tuple[int, str | None, str | None]]:
        first, numbers = len(self.earlier.tables["lexemes"]), self._lexeme_numbers
        added = [(first + number, gloss, note) for number, gloss, note in super().remarks()]
        rows = self.earlier.tables["remarks"] + added
        return iter(sorted((numbers[n], gloss, note) for n, gloss, note in rows if n in numbers))

    def entries(self, staged: int) -> tuple[Sequence[int], Sequence[int]]:
        size, ranks = self.earlier.size, self._earlier_ranks
        added_fillings, added = (
            super().entries(staged) if staged in self.staged_shapes else ((), ())
        )
        words: list[int] = []
        if (shape := self.shapes.get(staged)) is not None:
            start, stop = self.earlier.outlines[shape][:2]
            if self._dropped.range_cardinality(start, stop):
                words = list(BitMap(range(start, stop)) - self._dropped)
            else:
                words = list(range(start, stop))
            words.sort(key=ranks.__getitem__)  # fillings may have changed places
        fillings = list(map(ranks.__getitem__, words))
        if not words:
            return added_fillings, [size + word for word in added]

        def spelling(word: int) -> tuple[int, str]:
            return self.form_of[word], self._lexeme_rows[self.lexeme_of[word]][1]

        joined: list[int] = []
        done = 0
        for filling, word in zip(added_fillings, added, strict=True):
            run = bisect_left(fillings, filling, done), bisect_left(fillings, filling + 1, done)
            position = bisect_left(words, spelling(size + word), *run, key=spelling)
            joined += words[done:position]
            joined.append(size + word)
            done = position
        if added:
            return sorted([*fillings, *added_fillings]), joined + words[done:]
        return fillings, words


def _mapped(table: Sequence[int], numbers: Sequence[int]) -> "array[int]":
    return array("I", map(table.__getitem__, numbers))
