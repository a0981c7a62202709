"""The indexes: from a word, a type or a feature's value to the set of entries that have it."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any, Final
from unicodedata import normalize

from pyroaring import FrozenBitMap

from lexdb.cache import Cache, cached_property
from lexdb.core.nodes import Atom, SlotValue
from lexdb.errors import LexdbError
from lexdb.model import CONCEPT_SLOT, MAX_WEIGHT, PHON_SLOT
from lexdb.store.database import NONSENSE, Database
from lexdb.store.ranges import NOTHING, bytes_of, ranges_of, span, union, unpack
from lexdb.store.sorts import SubsortExpander
from lexdb.store.tables import LoadedTable, LoadedWords, SlotTable, Table

Value = Atom | frozenset[Atom]

_MB: Final = 1 << 20
_WORD_SLOTS: Final = {PHON_SLOT: "phon", CONCEPT_SLOT: "concept"}


class Index:
    """Sets of IDs by key. Paths are dotted and in lower case; a frozenset means any of its members.

    Each set is decoded when it is first asked for, and then kept in a bounded cache.
    """

    def __init__(self, database: Database, size: int, preload: bool) -> None:
        self._database = database
        self._size = size
        table, words = (LoadedTable, LoadedWords) if preload else (Table, Table)
        self._words = {
            "phon": words(database, "forms", "phon", "ids"),
            "concept": words(database, "lexemes", "concept", "ids"),
            "lemma": words(database, "lexemes", "lemma", "ids"),
            "template": table(database, "templates", "name", "ids"),
            "type": table(database, "types", "name", "start, extra"),
        }
        self._paths = table(database, "paths", "name", "id, nested, unspecified")
        self._facts = table(database, "facts", "path", "value_set, slot, ids")
        self._slots = SlotTable(database, preload)
        self._members = table(database, "value_sets", "id", "value")
        self._holders = table(database, "value_sets", "value", "id")
        self._groups = table(database, "groups", "kind", "key, ids")

        if preload:
            self._check_weights()

        self.sorts = SubsortExpander(database, preload)
        self.everything = span(0, size)
        self.value_sets: Cache[int, SlotValue] = Cache(self._value_set, _value_bytes, 4 * _MB)
        self.by_word: Cache[tuple[str, str], FrozenBitMap] = Cache(self._word, bytes_of, 8 * _MB)
        self.by_strict: Cache[tuple[str, Value], FrozenBitMap] = Cache(
            self._strict, bytes_of, 12 * _MB
        )
        self.by_liberal: Cache[tuple[str, Value], FrozenBitMap] = Cache(
            self._liberal, bytes_of, 24 * _MB
        )
        #: The same within one type, if one is given: by type, path and value. None is all of it.
        self.strict_in_type = Cache(partial(self._within, self.by_strict), _bytes_if_any, 6 * _MB)
        self.liberal_in_type = Cache(partial(self._within, self.by_liberal), _bytes_if_any, 6 * _MB)
        self._by_slot: Cache[tuple[int, SlotValue], FrozenBitMap] = Cache(
            self._slot, bytes_of, 12 * _MB
        )
        self._unspecified: Cache[str, FrozenBitMap] = Cache(self._open_at, bytes_of, 4 * _MB)
        self._decoded: Cache[bytes, FrozenBitMap] = Cache(
            lambda blob: self._unpack([blob]), lambda ids: 2 * bytes_of(ids), 24 * _MB
        )

    def word(self, kind: str, text: str) -> FrozenBitMap:
        """The entries with this phon, concept, lemma, type or template."""
        return self.by_word[kind, text]

    def has(self, kind: str, text: str) -> bool:
        """Whether any entry has this phon, concept, lemma, type or template."""
        return bool(self._words[kind].get(text))

    def keys(self, kind: str, prefix: str = "") -> Iterator[str]:
        """The forms, concepts, lemmas, types or templates that start with a prefix, in order."""
        return self._words[kind].starting(prefix)

    def strict(self, path: str, value: Value) -> FrozenBitMap:
        """The entries that state the value, alone or in an `or`."""
        return self.by_strict[path, value]

    def liberal(self, path: str, value: Value) -> FrozenBitMap:
        """The entries that state the value or leave it open."""
        return self.by_liberal[path, value]

    def unspecified(self, path: str) -> FrozenBitMap:
        """The entries that any atom at the path would unify with."""
        return self._unspecified[path]

    def present(self, path: str) -> FrozenBitMap:
        """The entries that have a graph at the path."""
        rows = self._paths.get(path)
        return self._decoded[rows[0][1]] if rows else NOTHING

    def slot(self, number: int, value: SlotValue) -> FrozenBitMap:
        """The entries that state a value in a slot, or for None, those that leave it open."""
        return self._by_slot[number, value]

    def paths(self) -> list[str]:
        """Every path that some entry gives a value, in order."""
        return list(self._paths.starting(""))

    def values(self, path: str) -> list[Atom]:
        """The atoms that entries state at a path: integers first, in order."""
        found: set[Atom] = set()
        for value_set, slot, blob in self._facts_at(path):
            if slot is None:
                found.update(_members(self.value_sets[value_set]))
            else:
                for start, extra in ranges_of(self._decoded[blob]):
                    found.update(self._in_slot(slot, start, extra))
        return sorted(found, key=lambda atom: (isinstance(atom, str), atom))

    @cached_property
    def atom_paths(self) -> tuple[str, ...]:
        """The paths at which some entry has an atom, in order."""
        return tuple(path for path in self.paths() if self._facts_at(path))

    @cached_property
    def atoms(self) -> tuple[str, ...]:
        """The texts that entries state at any path, apart from their forms and concepts."""
        sql = "SELECT DISTINCT value FROM value_sets WHERE typeof(value) = 'text' AND value != ''"
        return tuple(value for (value,) in self._database.scan(sql))

    @cached_property
    def arguments(self) -> tuple[FrozenBitMap, ...]:
        """The entries that have `arg.1`, those that have `arg.2`, and so on."""
        return tuple(self._decoded[blob] for _, blob in self._groups.get("argument"))

    @property
    def arity(self) -> int:
        """The most arguments that any entry has."""
        return len(self.arguments)

    def weights(self) -> dict[float, FrozenBitMap]:
        """The entries by the weight of their lexeme."""
        self._check_weights()
        rows = self._groups.get("weight")
        if not all(type(weight) is float and 0 <= weight <= MAX_WEIGHT for weight, _ in rows):
            raise self._database.failure("a weight is not a number of 0 or more")
        return {weight: self._unpack([blob]) for weight, blob in rows}

    def _check_weights(self) -> None:
        # SQLite keeps NaN as NULL, and text sorts after every number.
        sql = "SELECT 1 FROM lexemes WHERE (weight BETWEEN 0 AND ?) IS NOT TRUE LIMIT 1"
        if self._database.rows(sql, (MAX_WEIGHT,)):
            raise self._database.failure("a weight is not a number of 0 or more")

    def _in_slot(self, slot: int, start: int, extra: int) -> Iterator[Atom]:
        """The atoms that a range of entries has in a slot."""
        if slot in _WORD_SLOTS:
            column = _WORD_SLOTS[slot]
            table, key = ("forms", "form") if slot == PHON_SLOT else ("lexemes", "lexeme")
        else:
            with self._database.distrusting():
                column = f"json_extract(value_sets, '$[{slot - 2:d}]')"
            table, key = "fillings", "filling"
        used = f"SELECT {key} FROM records WHERE id BETWEEN ? AND ?"
        sql = f"SELECT DISTINCT {column} FROM {table} WHERE id IN ({used})"
        for (value,) in self._database.scan(sql, (start, start + extra)):
            if slot not in _WORD_SLOTS:
                yield from _members(self.value_sets[value])
            elif type(value) is str:
                yield value

    def _word(self, key: tuple[str, str]) -> FrozenBitMap:
        kind, text = key
        if not isinstance(text, str):
            raise LexdbError(f"a {kind} is text, not {type(text).__name__}")
        rows = self._words[kind].get(text)
        if not rows and not text.isascii():
            rows = self._words[kind].get(normalize("NFC", text))
        if kind != "type" or not rows:
            return self._unpack(blob for (blob,) in rows)
        start, extra = rows[0]
        if not (type(start) is type(extra) is int and 0 <= start <= start + extra < self._size):
            raise self._database.failure(f"the range of the type {text} is malformed")
        return span(start, start + extra + 1)

    def _strict(self, key: tuple[str, Value]) -> FrozenBitMap:
        path, value = _checked(*key)
        if isinstance(value, frozenset):  # there are far fewer atoms than sets of them
            return union(self.by_strict[path, atom] for atom in value)
        wanted = self._sets_with(value)
        return union(
            self._decoded[blob] if slot is None else self._decoded[blob] & self.slot(slot, value)
            for value_set, slot, blob in self._facts_at(path)
            if slot is not None or value_set in wanted
        )

    def _liberal(self, key: tuple[str, Value]) -> FrozenBitMap:
        path, value = _checked(*key)
        return union([self._strict((path, value)), self.unspecified(path)])

    def _within(
        self, sets: Cache[tuple[str, Value], FrozenBitMap], key: tuple[str | None, str, Value]
    ) -> FrozenBitMap | None:
        """An intersection costs as much as its sets have ranges, and one type has few of them."""
        name, path, value = key[0], *_checked(*key[1:])
        value = self.sorts.at(path, value)
        if name is None:
            return sets[path, value]
        whole = self.by_word["type", name]
        ids = whole & sets[path, value]
        return None if len(ids) == len(whole) else FrozenBitMap(ids)

    def _slot(self, key: tuple[int, SlotValue]) -> FrozenBitMap:
        number, value = key
        if isinstance(value, frozenset):
            return union(self._by_slot[number, atom] for atom in value)
        if number in _WORD_SLOTS:
            return self.word(_WORD_SLOTS[number], value) if isinstance(value, str) else NOTHING
        wanted = {0} if value is None else self._sets_with(value)
        return union(map(self._decoded.__getitem__, self._slots.get(number, wanted)))

    def _open_at(self, path: str) -> FrozenBitMap:
        # The table has the longest start of the path that any entry has. Past that, nothing is
        # stated, and the way is open wherever it isn't barred by an atom, a list or a term.
        sets = [self.everything]
        in_slots = []
        steps = path.split(".")
        for length in range(1, len(steps) + 1):
            prefix = ".".join(steps[:length])
            rows = self._paths.get(prefix)
            if not rows:
                break
            _, nested, unspecified = rows[0]
            sets = [self._decoded[unspecified]]
            if length < len(steps):
                sets.append(self._decoded[nested])
            for _, slot, blob in self._facts_at(prefix):
                if slot is not None:
                    in_slots.append(self._decoded[blob] & self.slot(slot, None))
        return union(sets + in_slots)

    def _facts_at(self, path: str) -> Iterable[Any]:
        rows = self._paths.get(path)
        return self._facts.get(rows[0][0]) if rows else ()

    def _sets_with(self, atom: Atom) -> set[int]:
        """The numbers of the value sets that have this member."""
        is_storable = isinstance(atom, str) or -(2**63) <= atom < 2**63
        return {number for (number,) in self._holders.get(atom)} if is_storable else set()

    def _value_set(self, number: int) -> SlotValue:
        if number == 0:
            return None
        members: list[Atom] = [member for (member,) in self._members.get(number)]
        if not members or not all(type(member) in (str, int) for member in members):
            raise self._database.failure("a value set is missing or malformed")
        return members[0] if len(members) == 1 else frozenset(members)

    def _unpack(self, blobs: Iterable[bytes]) -> FrozenBitMap:
        try:
            return unpack(blobs, self._size)
        except NONSENSE as error:
            raise self._database.failure(f"a set of IDs is malformed: {error}") from None


def _checked(path: object, value: object) -> tuple[str, Value]:
    """A constraint in its normal form. It may come straight from a user."""
    if not isinstance(path, str) or "" in path.split("."):
        raise LexdbError(f"a path is text such as 'arg.1.synsem.case', not {path!r}")
    members = value if isinstance(value, frozenset | tuple) else (value,)
    for member in members:
        if isinstance(member, bool) or not isinstance(member, str | int):
            raise LexdbError(
                f"the value for {path} must be an atom, an integer or a set of those, "
                f"not {type(member).__name__}"
            )
    return path.lower(), value if isinstance(value, str | int) else frozenset(members)


def _members(value: SlotValue) -> Iterable[Atom]:
    if value is None:
        return ()
    return value if isinstance(value, frozenset) else (value,)


def _bytes_if_any(ids: FrozenBitMap | None) -> int:
    return bytes_of(ids) if ids else 0


def _value_bytes(value: SlotValue) -> int:
    return 120 * len(value) if isinstance(value, frozenset) else 60
