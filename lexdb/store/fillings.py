"""The values of slots 2 and up on their way into a file.

Entries that a user brings may each have values of their own, so beyond a bound the values and
the fillings wait on disk. A filling is there a blob of big-endian numbers, which sorts as they do.
"""

from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, count
from struct import pack, unpack
from typing import Final, TypeAlias

import apsw
import msgpack

from lexdb.core.nodes import Atom, SlotValue, leaf_node
from lexdb.errors import LexdbError
from lexdb.store.database import Row

Numbers: TypeAlias = "array[int]"

#: The value set that the view `features` joins where a value is a form or a concept.
WORD_VALUE_SET: Final = (-1, "")

_TABLES: Final = """
    CREATE TABLE staging.added_values (value PRIMARY KEY, id) WITHOUT ROWID;
    CREATE TABLE staging.added_fillings (id INTEGER PRIMARY KEY, value_sets);
    CREATE TABLE staging.sorted_fillings (id INTEGER PRIMARY KEY, value_sets);
"""
_HELD_VALUES: Final = 100_000
_HELD_FILLINGS: Final = 100_000


def value_key(value: SlotValue) -> bytes:
    """Something to sort values of all kinds by."""
    key: bytes = msgpack.packb(leaf_node(value) if isinstance(value, frozenset) else value)
    return key


class ValueSets(dict[SlotValue, int]):
    """Numbers the atoms and `or`s as they come. A variable is 0."""

    def __init__(self, connection: apsw.Connection) -> None:
        super().__init__({None: 0})
        self._cursor = connection.cursor()
        self._values: list[SlotValue] = [None]
        #: The number that each has in the file, once `renumber` has been called.
        self.final: Numbers = array("I", [0])

    def __missing__(self, value: SlotValue) -> int:
        for member in value if isinstance(value, frozenset) else (value,):
            if isinstance(member, int) and not -(2**63) <= member < 2**63:
                raise LexdbError("an integer of more than 64 bits can't be stored")
        number = len(self.final)
        if number < _HELD_VALUES:
            self[value] = number
            self._values.append(value)
        else:
            key = msgpack.packb(leaf_node(value)) if isinstance(value, frozenset) else value
            self._cursor.execute("INSERT OR IGNORE INTO added_values VALUES (?, ?)", (key, number))
            if not self._cursor.connection.changes():
                number = self._cursor.execute(
                    "SELECT id FROM added_values WHERE value = ?", (key,)
                ).get
                if len(self) < 2 * _HELD_VALUES:  # it has come twice, so it may well come again
                    self[value] = number
                return int(number)
        self.final.append(number)
        return number

    def renumber(self, uses: Numbers) -> None:
        """Give the lowest numbers to the values that are used most.

        Among equals the values themselves decide, unless they are too many to be `held`.
        """
        held = sorted(range(1, len(self._values)), key=lambda n: value_key(self._values[n]))
        order = array("I", chain(held, range(len(self._values), len(uses))))
        common = sorted((n for n in order if uses[n] > 1), key=lambda n: -uses[n])
        for final, number in enumerate(chain(common, (n for n in order if uses[n] <= 1)), 1):
            self.final[number] = final

    @property
    def held(self) -> bool:
        """Whether all values are in memory."""
        return len(self._values) == len(self.final)

    def number(self, value: SlotValue) -> int:
        """The number of a value in the file."""
        return self.final[self[value]]

    def by_number(self) -> dict[int, SlotValue]:
        """Each value by its number in the file."""
        return dict(self._numbered())

    def rows(self) -> Iterator[Row]:
        """The table `value_sets`."""
        yield WORD_VALUE_SET
        for number, value in self._numbered():
            if isinstance(value, frozenset):
                yield from ((number, member) for member in sorted(value, key=repr))
            elif value is not None:
                yield number, value

    def _numbered(self) -> Iterator[tuple[int, SlotValue]]:
        yield from zip(self.final, self._values, strict=False)
        key: Atom | bytes
        for key, number in self._cursor.execute("SELECT value, id FROM added_values"):
            value = frozenset(msgpack.unpackb(key)[1:]) if isinstance(key, bytes) else key
            yield self.final[number], value


class Fillings(dict[tuple[SlotValue, ...], int]):
    """Numbers the fillings as they come. One that comes back much later gets a second number."""

    def __init__(self, connection: apsw.Connection) -> None:
        self._connection = connection
        connection.execute(_TABLES)
        self.value_sets = ValueSets(connection)
        self._flushed = 0
        self._sorted: list[tuple[int, ...]] = []  # if they never went to the disk

    def __missing__(self, values: tuple[SlotValue, ...]) -> int:
        self[values] = number = self._flushed + len(self)
        return number

    def flush(self, everything: bool = False) -> None:
        """Move the fillings to the disk if there are many."""
        if everything or len(self) >= _HELD_FILLINGS:
            self._connection.executemany("INSERT INTO added_fillings VALUES (?, ?)", self._rows())
            self._flushed += len(self)
            self.clear()

    def sort(self) -> Numbers:
        """Sort them, so that the entries with a value in common tend to be neighbours.

        Returns the place that each number has got. Equal fillings get the same one.
        """
        return self._sort_on_disk() if self._flushed else self._sort_in_memory()

    def _renumber(self, distinct: Iterable[Sequence[int]]) -> Callable[[int], int]:
        uses = array("I", [0]) * len(self.value_sets.final)
        for number in chain.from_iterable(distinct):
            uses[number] += 1
        self.value_sets.renumber(uses)
        return self.value_sets.final.__getitem__

    def _sort_in_memory(self) -> Numbers:
        fillings = [list(map(self.value_sets.__getitem__, values)) for values in self]
        self.clear()
        final = self._renumber(fillings)
        renumbered = [tuple(map(final, numbers)) for numbers in fillings]
        self._sorted = sorted(renumbered)
        return array("I", map(dict(zip(self._sorted, count())).__getitem__, renumbered))

    def _sort_on_disk(self) -> Numbers:
        self.flush(everything=True)
        rows = self._connection.execute("SELECT value_sets FROM added_fillings GROUP BY 1")
        final = self._renumber(_unpacked(blob) for (blob,) in rows)

        def renumbered(*arguments: object) -> bytes:
            return _packed(list(map(final, _unpacked(arguments[0]))))

        self._connection.create_scalar_function("renumbered", renumbered, 1)
        places = array("I", [0]) * self._flushed

        def distinct() -> Iterator[Row]:
            place, last = -1, None
            sql = "SELECT renumbered(value_sets), id FROM added_fillings ORDER BY 1"
            for blob, number in self._connection.execute(sql):
                if blob != last:
                    place, last = place + 1, blob
                    yield place, blob
                places[number] = place

        self._connection.executemany("INSERT INTO sorted_fillings VALUES (?, ?)", distinct())
        return places

    def in_order(self) -> Iterator[tuple[int, ...]]:
        """After `sort`, the value sets of each."""
        if not self._flushed:
            return iter(self._sorted)
        sql = "SELECT value_sets FROM sorted_fillings ORDER BY id"
        return (_unpacked(blob) for (blob,) in self._connection.execute(sql))

    def at(self, place: int) -> tuple[int, ...]:
        """After `sort`, the value sets of one."""
        if not self._flushed:
            return self._sorted[place]
        sql = "SELECT value_sets FROM sorted_fillings WHERE id = ?"
        return _unpacked(self._connection.execute(sql, (place,)).get)

    def _rows(self) -> Iterator[Row]:
        number_of = self.value_sets.__getitem__
        return ((number, _packed(list(map(number_of, values)))) for values, number in self.items())


def _packed(numbers: list[int]) -> bytes:
    return pack(f">{len(numbers)}I", *numbers)


def _unpacked(blob: object) -> tuple[int, ...]:
    assert isinstance(blob, bytes)
    return unpack(f">{len(blob) // 4}I", blob)
