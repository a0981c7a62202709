"""Entries on their way into a file: kept on disk by shape, and handed back in order.

An entry is staged as three numbers: its serial number, its filling (the values of slots 2 and
up) and its word (a phon and a concept of one lexeme). SQLite sorts the words, which are far
fewer than the entries, and after that the entries of one shape are sorted as integers.
"""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, compress, islice
from typing import Final

import apsw
from pyroaring import BitMap

from lexdb.core.nodes import SlotValue
from lexdb.errors import LexdbError
from lexdb.model import Lexeme
from lexdb.store.database import Row
from lexdb.store.fillings import Fillings, Numbers
from lexdb.store.ranges import MAX_ENTRIES

_TABLES: Final = """
    CREATE TABLE staging.added (staged, entries);
    CREATE INDEX staging.added_by_staged ON added (staged);
    CREATE TABLE staging.added_words (id INTEGER PRIMARY KEY, phon, concept, lexeme);
    CREATE TABLE staging.added_lexemes (id INTEGER PRIMARY KEY, lemma, weight, file, line);
    CREATE TABLE staging.added_remarks (lexeme INTEGER PRIMARY KEY, gloss, note);
"""
_ROWS_AT_ONCE: Final = 100
_BUFFERED_WORDS: Final = 5_000
_BUFFERED_ENTRIES: Final = 500_000


def insert(connection: apsw.Connection, table: str, rows: Iterable[Row]) -> None:
    """Add rows to a table, many to a statement, which is several times quicker."""
    rows = iter(rows)
    while batch := list(islice(rows, _ROWS_AT_ONCE)):
        marks = f"({','.join('?' * len(batch[0]))})"
        sql = f"INSERT INTO {table} VALUES {','.join([marks] * len(batch))}"
        connection.execute(sql, list(chain.from_iterable(batch)))


def zeros(count: int) -> Numbers:
    """An array of `count` zeros, of four bytes each."""
    return array("I", [0]) * count


def _joined(texts: Sequence[str]) -> str | None:
    """Several glosses or notes as one, without the parts that an earlier one has."""
    parts = texts[0].split("; ")
    for text in texts[1:]:
        parts += [part for part in text.split("; ") if part and part not in parts]
    return "; ".join(parts if texts[0] else parts[1:]) or None


class Staging:
    """Takes entries until `close`, and then gives those of each staged shape."""

    def __init__(self, connection: apsw.Connection, merge: bool) -> None:
        self._connection = connection
        self._merging = merge
        connection.execute(_TABLES)
        self.fillings = Fillings(connection)
        #: After `close`, the staged shapes to which entries were added.
        self.staged_shapes: set[int] = set()
        self._entries: defaultdict[int, Numbers] = defaultdict(partial(array, "I"))
        self._words: dict[tuple[SlotValue, SlotValue, int], int] = {}
        self._lexemes: list[Row] = []
        self._remarks: list[Row] = []
        self._remarked = BitMap()  # the lexemes that have a gloss or a note
        self._remarked_words = BitMap()
        self._absorbed: set[tuple[int, int]] = set()  # a kept word, and a remarked duplicate
        self._entry_count = self._word_count = self._lexemes_added = 0
        self._entries_flushed = 0
        self._ranks = zeros(0)  # of each word, by its phon and its concept
        self._filling_ranks = zeros(0)
        self._merged = BitMap()  # the serial numbers of entries that a twin has too
        #: After `close`, the number of each word's form, and of its lexeme with its concept.
        self.form_of, self.lexeme_of = zeros(0), zeros(0)
        self.lexeme_count = 0
        self._added_lexeme_of = self.lexeme_of  # as it is before a subclass joins others to it

    def add_lexeme(self, lexeme: Lexeme) -> int:
        """Return the number of a new lexeme."""
        number = self._lexemes_added
        self._lexemes_added += 1
        self._lexemes.append((number, lexeme.lemma, lexeme.weight, lexeme.file, lexeme.line))
        if lexeme.gloss or lexeme.note:
            self._remarks.append((number, lexeme.gloss, lexeme.note))
            self._remarked.add(number)
        return number

    def add(
        self, staged: int, word: tuple[SlotValue, SlotValue, int], rest: tuple[SlotValue, ...]
    ) -> bool:
        """Add an entry, and tell whether it is time to `flush`."""
        filling = self.fillings[rest]
        serial = self._entry_count
        self._entry_count = serial + 1
        number = self._words.setdefault(word, self._word_count + len(self._words))
        self._entries[staged].fromlist([serial, filling, number])
        return not serial % _BUFFERED_WORDS

    def flush(self, everything: bool = False) -> None:
        """Move what has been added to the disk. Entries wait until there are many."""
        if self._entry_count > MAX_ENTRIES - _BUFFERED_WORDS:
            raise LexdbError(f"there are too many entries; the limit is {MAX_ENTRIES:,}")
        insert(self._connection, "added_lexemes", self._lexemes)
        insert(self._connection, "added_remarks", self._remarks)
        insert(self._connection, "added_words", ((n, *word) for word, n in self._words.items()))
        self._word_count += len(self._words)
        self._lexemes.clear()
        self._remarks.clear()
        self._words.clear()
        self.fillings.flush()
        if everything or self._entry_count - self._entries_flushed >= _BUFFERED_ENTRIES:
            rows = ((staged, entries.tobytes()) for staged, entries in self._entries.items())
            insert(self._connection, "added", rows)
            self.staged_shapes.update(self._entries)
            self._entries.clear()
            self._entries_flushed = self._entry_count

    def close(self) -> None:
        """Sort the words and the fillings. From here on a filling goes by its rank."""
        self._filling_ranks = self.fillings.sort()
        self.flush(everything=True)
        self._ranks, self.form_of, self.lexeme_of = (zeros(self._word_count) for _ in range(3))
        execute = self._connection.execute
        last_phon = last_concept = last_lexeme = None
        form = rank = pair = -1
        for word, phon, concept in execute(
            "SELECT id, phon, concept FROM added_words ORDER BY phon, concept"
        ):
            form += phon != last_phon
            rank += phon != last_phon or concept != last_concept
            last_phon, last_concept = phon, concept
            self.form_of[word], self._ranks[word] = form, rank
        for word, lexeme, concept in execute(
            """SELECT w.id, lexeme, concept FROM added_words w CROSS JOIN added_lexemes l
               ON l.id = lexeme ORDER BY lemma, lexeme, concept"""
        ):
            pair += lexeme != last_lexeme or concept != last_concept
            last_lexeme, last_concept = lexeme, concept
            self.lexeme_of[word] = pair
            if lexeme in self._remarked:
                self._remarked_words.add(word)
        self.lexeme_count, self._added_lexeme_of = pair + 1, self.lexeme_of

    def forms(self) -> Iterator[Row]:
        """The phon of each number in `form_of`."""
        return self._connection.execute("SELECT phon FROM added_words GROUP BY phon ORDER BY phon")

    def lexemes(self) -> Iterator[Row]:
        """The lemma, concept, weight, file and line of each number in `lexeme_of`."""
        return self._connection.execute("""
            SELECT lemma, concept, weight, file, line FROM (
                SELECT DISTINCT lexeme, concept FROM added_words
            ) CROSS JOIN added_lexemes ON id = lexeme ORDER BY lemma, lexeme, concept
        """)

    def remarks(self) -> Iterator[tuple[int, str | None, str | None]]:
        """Each number in `lexeme_of` that has a gloss or a note, with both, in order.

        A lexeme also takes over those of the lexemes whose entries were merged into its own.
        """
        sql = """SELECT gloss, note FROM added_words JOIN added_remarks USING (lexeme)
                 WHERE id = ?"""
        givers: defaultdict[int, dict[int, int]] = defaultdict(dict)
        for kept, word in sorted(self._absorbed):
            givers[self._added_lexeme_of[kept]].setdefault(self._added_lexeme_of[word], word)
        own = {self._added_lexeme_of[word]: word for word in self._remarked_words}
        for number in sorted(own.keys() | givers.keys()):
            words = [own[number]] if number in own else []
            words += givers.get(number, {}).values()
            texts = [self._connection.execute(sql, (word,)).get for word in words]
            gloss, note = map(_joined, zip(*texts, strict=True))
            yield number, gloss, note

    def merge(self, twins: Sequence[int]) -> None:
        """Of the equal entries of staged shapes that differ only in provenance, keep the first."""
        if not self._merging:
            return
        first: dict[int, int] = {}
        for staged in twins:
            serials, keys, _ = self._read(staged)
            for serial, key in zip(serials, keys, strict=True):
                earlier = first.setdefault(key, serial)
                if earlier != serial:
                    first[key] = min(earlier, serial)
                    self._merged.add(max(earlier, serial))
        if self._remarked:
            self._note_absorbed(twins)

    def entries(self, staged: int) -> tuple[Sequence[int], Sequence[int]]:
        """The filling and the word of each distinct entry of a staged shape, in order."""
        serials, keys, words = self._read(staged)
        if not self._merging:
            order = sorted(range(len(keys)), key=keys.__getitem__)
            return [keys[n] >> 32 for n in order], list(map(words.__getitem__, order))
        pairs: Iterable[tuple[int, int]] = zip(reversed(keys), reversed(words), strict=True)
        if self._merged.intersect(BitMap(serials)):
            kept = (serial not in self._merged for serial in reversed(serials))
            pairs = compress(pairs, kept)
        first = dict(pairs)
        if self._remarked and len(first) < len(keys):
            self._note_absorbed([staged])
        keys = sorted(first)
        return [key >> 32 for key in keys], list(map(first.__getitem__, keys))

    def _note_absorbed(self, staged_shapes: Sequence[int]) -> None:
        """Note which words with a gloss or a note lose an entry of these shapes, and to whom."""
        first: dict[int, int] = {}
        entries = (zip(*self._read(staged), strict=True) for staged in staged_shapes)
        for _, key, word in sorted(chain.from_iterable(entries)):
            if (kept := first.setdefault(key, word)) != word and word in self._remarked_words:
                self._absorbed.add((kept, word))

    def _read(self, staged: int) -> tuple[Numbers, list[int], Numbers]:
        """The serial numbers, the keys to sort by and the words of a staged shape's entries."""
        numbers, ranks = array("I"), self._ranks
        sql = "SELECT entries FROM added WHERE staged = ? ORDER BY rowid"
        for (blob,) in self._connection.execute(sql, (staged,)):
            numbers.frombytes(blob)
        pairs = zip(map(self._filling_ranks.__getitem__, numbers[1::3]), numbers[2::3], strict=True)
        return numbers[::3], [filling << 32 | ranks[word] for filling, word in pairs], numbers[2::3]
