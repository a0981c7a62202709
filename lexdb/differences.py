"""The entries that differ between two lexicons, lemma by lemma and whatever their IDs."""

import hashlib
import heapq
import itertools
from collections.abc import Callable, Hashable, Iterator
from typing import Any, Final, NamedTuple

from lexdb.graph import Graph, Variable, format_value
from lexdb.store.entry import Entry
from lexdb.store.lexicon import Lexicon, store_of

_MAX_DETAILS: Final = 8


class Difference(NamedTuple):
    """An entry that is only in the old lexicon, only in the new one, or changed between them."""

    lemma: str
    old: Entry | None
    new: Entry | None
    details: tuple[str, ...] = ()

    @property
    def kind(self) -> str:
        """One of "added", "removed" and "changed"."""
        return "added" if self.old is None else "removed" if self.new is None else "changed"


class _Side:
    """One of the two lexicons."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.store = store_of(lexicon)
        self._digests: dict[int, bytes] = {}

    def fingerprints(self, lemma: str) -> dict[Hashable, int]:
        """The IDs of a lemma's entries, under keys that are cheap, and equal only if they are."""
        found: dict[Hashable, int] = {}
        for id in self.store.index.word("lemma", lemma):
            record = self.store.record(id)
            found[self._digest(record.shape), record.slots, record.weight] = id
        return found

    def _digest(self, number: int) -> bytes:
        if number not in self._digests:
            shape = self.store.shape(number)
            content = shape._replace(template="", templates=(), rules=(), family="")
            self._digests[number] = hashlib.blake2b(repr(content).encode(), digest_size=16).digest()
        return self._digests[number]

    def manner(self, id: int) -> dict[str, object]:
        """What an entry says besides its graph."""
        record = self.store.record(id)
        shape = self.store.shape(record.shape)
        arguments = [argument[1:] for argument in shape.arguments]
        return {
            "weight": shape.weight * record.weight,
            "share": shape.share,
            "arguments": (arguments, shape.left, shape.right, shape.fill),
        }


#: Entries are taken for versions of each other by the first of these keys that they share.
_LIKENESS: Final[tuple[Callable[[Entry], Hashable], ...]] = (
    lambda entry: entry.graph,
    lambda entry: (entry.template, entry.rules, entry.concept, entry.phon, entry.type),
    lambda entry: (entry.template, entry.rules, entry.concept),
    lambda entry: (entry.template, entry.rules),
    lambda entry: (entry.phon, entry.type),
)


def diff(old: Lexicon, new: Lexicon) -> Iterator[Difference]:
    """The entries that `new` adds, removes and changes, in the order of their lemmas.

    An entry's ID, and the place where it was written, don't count.
    """
    before, after = _Side(old), _Side(new)
    if before.store.metadata["checksum"] == after.store.metadata["checksum"]:
        return
    lemmas = heapq.merge(before.store.index.keys("lemma"), after.store.index.keys("lemma"))
    for lemma, _ in itertools.groupby(lemmas):
        ours, theirs = before.fingerprints(lemma), after.fingerprints(lemma)
        gone = [old[id] for key, id in ours.items() if key not in theirs]
        come = [new[id] for key, id in theirs.items() if key not in ours]
        for likeness in _LIKENESS:
            pairs, gone, come = _paired(gone, come, likeness)
            for first, second in pairs:
                manners = before.manner(first.id), after.manner(second.id)
                if details := _details(first.graph, second.graph, *manners):
                    yield Difference(lemma, first, second, details)
        yield from (Difference(lemma, entry, None) for entry in gone)
        yield from (Difference(lemma, None, entry) for entry in come)


def _paired(
    gone: list[Entry], come: list[Entry], likeness: Callable[[Entry], Hashable]
) -> tuple[list[tuple[Entry, Entry]], list[Entry], list[Entry]]:
    """The pairs of like entries, and the entries of each list that are left."""
    if not gone or not come:
        return [], gone, come
    waiting: dict[Hashable, list[Entry]] = {}
    for entry in reversed(come):
        waiting.setdefault(likeness(entry), []).append(entry)
    pairs, left = [], []
    for entry in gone:
        if like := waiting.get(likeness(entry)):
            pairs.append((entry, like.pop()))
        else:
            left.append(entry)
    taken = {second.id for _, second in pairs}
    return pairs, left, [entry for entry in come if entry.id not in taken]


def _details(
    old: Graph, new: Graph, old_manner: dict[str, object], new_manner: dict[str, object]
) -> tuple[str, ...]:
    details = list(itertools.islice(_changed_paths(old, new, ""), _MAX_DETAILS + 1))
    if len(details) > _MAX_DETAILS:
        details[-1] = "..."
    for name, value in old_manner.items():
        if value != (other := new_manner[name]):
            number = isinstance(value, float | int)
            details.append(f"{name}: {value:g} -> {other:g}" if number else "how arguments combine")
    return tuple(details)


def _changed_paths(old: object, new: object, path: str) -> Iterator[str]:
    """Lines for the paths at which two values differ; at least one, unless they are equal."""
    if isinstance(old, Graph) and isinstance(new, Graph):
        if old == new:
            return
        lines = (
            line
            for feature in sorted({*old, *new})
            for line in _changed_paths(old.get(feature), new.get(feature), f"{path}{feature}.")
        )
        yield next(lines, f"{path[:-1] or 'graph'}: other values are shared")
        yield from lines
    elif (before := _shown(old)) != (after := _shown(new)):
        yield f"{path[:-1]}: {before} -> {after}"


def _shown(value: Any) -> str:
    return (
        "(absent)" if value is None else "_" if isinstance(value, Variable) else format_value(value)
    )
