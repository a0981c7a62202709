"""The result of a search."""

from collections.abc import Callable, Iterable, Iterator
from operator import index
from typing import Any, Final, overload

from pyroaring import FrozenBitMap

from lexdb.errors import LexdbError
from lexdb.graph import Variable, format_value
from lexdb.store.entry import Entry
from lexdb.store.ranges import ranges_of, union
from lexdb.store.reader import Store

#: What a listing says of an entry.
FIELDS: Final = ("id", "phon", "concept", "type", "lemma", "template")


class NoSuchEntry(LexdbError, IndexError):
    """An ID or a position lies outside a lexicon or a selection."""


class Selection:
    """A sequence of entries in order of ID. An entry is fetched only when it is asked for."""

    __slots__ = ("_ids", "_search", "_store")

    def __init__(
        self,
        store: Store,
        ids: FrozenBitMap | None,
        search: Callable[[], Iterable[FrozenBitMap]] = tuple,
    ) -> None:
        """If the IDs are None, `search` will yield them in ascending pieces."""
        self._store = store
        self._ids = ids
        self._search = search

    @property
    def ids(self) -> FrozenBitMap:
        """The IDs, as a sorted set that can be indexed and combined with `&`, `|` and `-`."""
        if self._ids is None:
            self._ids = union(self._search())
        return self._ids

    @property
    def ranges(self) -> list[tuple[int, int]]:
        """The IDs as pairs (start, extra), each for `start` up to and with `start + extra`."""
        return list(ranges_of(self.ids))

    def records(self, *paths: str) -> Iterator[dict[str, Any]]:
        """A dict for each entry, with what `lexdb find` lists and with the value at each path.

        A value that an entry lacks or leaves open is None. One that is no atom comes as text.

        >>> frame = pandas.DataFrame(lexicon.find(template="noun").records("head.synsem.number"))
        """
        for entry in self:
            record = {name: getattr(entry, name) for name in FIELDS}
            for path in paths:
                value = entry.graph.get(path)
                if value is None or isinstance(value, Variable):
                    record[path] = None
                else:
                    record[path] = value if isinstance(value, str | int) else format_value(value)
            yield record

    def __len__(self) -> int:
        return len(self.ids)

    def __bool__(self) -> bool:
        return any(self._pieces())

    def __iter__(self) -> Iterator[Entry]:
        for piece in self._pieces():
            for entry in piece:
                yield Entry(self._store, entry)

    def __contains__(self, entry: object) -> bool:
        return (
            isinstance(entry, Entry)
            and entry.id in self.ids
            and entry == Entry(self._store, entry.id)
        )

    @overload
    def __getitem__(self, position: int) -> Entry: ...
    @overload
    def __getitem__(self, position: slice) -> list[Entry]: ...
    def __getitem__(self, position: int | slice) -> Entry | list[Entry]:
        ids = self.ids
        try:
            if isinstance(position, slice):
                return [Entry(self._store, ids[i]) for i in range(len(ids))[position]]
            entry = ids[range(len(ids))[index(position)]]
        except IndexError:
            raise NoSuchEntry(f"{len(ids):,} entries were found, none at {position}") from None
        except (TypeError, ValueError):
            raise LexdbError(f"{position!r} is not a position or a slice") from None
        return Entry(self._store, entry)

    def __repr__(self) -> str:
        return f"<Selection of {len(self):,} entries>"

    def _pieces(self) -> Iterable[FrozenBitMap]:
        return self._search() if self._ids is None else (self._ids,)
