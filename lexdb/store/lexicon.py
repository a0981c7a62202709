"""A lexicon, as users meet it."""

import os
from collections.abc import Iterable, Iterator, Mapping
from functools import partial, reduce
from itertools import islice
from operator import and_, index
from types import TracebackType
from typing import Any, Final, Literal, Self, TypeAlias
from unicodedata import normalize

from pyroaring import FrozenBitMap

from lexdb.core.nodes import Atom
from lexdb.errors import LexdbError, UnreadableLexicon
from lexdb.graph import GraphLike, nodes_of
from lexdb.graph.values import split_path
from lexdb.model import Feature, endings
from lexdb.store import retrieval
from lexdb.store.entry import Entry
from lexdb.store.reader import Store, reopen
from lexdb.store.schema import StrPath
from lexdb.store.selection import NoSuchEntry, Selection

Constraints: TypeAlias = Mapping[str, Atom | Iterable[Atom]]

_KINDS: Final = ("phon", "concept", "lemma", "type", "template")


class Lexicon:
    """A compiled lexicon, from `lexdb.open`. Its entries have the IDs 0 to `len(lexicon) - 1`.

    Threads may share it, it survives a fork, and it can be pickled. It keeps reading the file
    that it opened, even when that path is rebuilt.
    """

    __slots__ = ("__weakref__", "_owner", "_reference", "_store")

    def __init__(self, path: StrPath, *, preload: bool | None = True) -> None:
        if not isinstance(path, str | os.PathLike):
            raise LexdbError(f"a lexicon is opened by its path, not by {type(path).__name__}")
        store = Store(path, preload)
        self._store: Store | None = store
        self._reference = (store.path, store.metadata["checksum"], store.preload)
        self._owner: bool | None = True  # False for a copy from a pickle; None once closed

    @property
    def path(self) -> str:
        """Where the file was when it was opened."""
        return self._reference[0]

    def __len__(self) -> int:
        return store_of(self).size

    def __getitem__(self, id: int) -> Entry:
        store = self._store or store_of(self)
        try:
            id = index(id)
        except TypeError:
            raise LexdbError(f"an ID is an integer, not {id!r}; find() looks up words") from None
        if not 0 <= id < store.size:
            raise NoSuchEntry(f"there is no entry {id}: IDs run from 0 to {store.size - 1}")
        return Entry(store, id)

    def __iter__(self) -> Iterator[Entry]:
        store = store_of(self)
        return (Entry(store, id, record) for id, record in store.records(0, store.size))

    def find(
        self,
        *,
        type: str | None = None,
        phon: str | None = None,
        concept: str | None = None,
        lemma: str | None = None,
        template: str | None = None,
        strict: Constraints | None = None,
        liberal: Constraints | None = None,
    ) -> Selection:
        """The entries that meet all the constraints that are given.

        `strict` and `liberal` map paths to values, or to sets of values of which one will do.
        A strict constraint holds where an entry states the value, alone or in an `or`. A
        liberal one also holds where the entry leaves it open. A sort stands for all its subsorts.

        >>> found = lexicon.find(lemma="ontdekken", strict={"head.synsem.person": 3})
        """
        store = self._store or store_of(self)
        indexes = store.index
        ids = None
        try:
            whole = indexes.everything if type is None else indexes.by_word["type", type]
            if phon is not None or concept is not None or lemma is not None or template is not None:
                words = {"phon": phon, "concept": concept, "lemma": lemma, "template": template}
                sets = (indexes.by_word[kind, w] for kind, w in words.items() if w is not None)
                ids = reduce(and_, sets, whole)
        except TypeError:
            raise LexdbError("a phon, concept, lemma, type or template is text") from None
        if strict is not None:
            ids = _narrowed(ids, indexes.strict_in_type, type, strict)
        if liberal is not None:
            ids = _narrowed(ids, indexes.liberal_in_type, type, liberal)
        return Selection(store, whole if ids is None else ids)

    def unifying(self, graph: GraphLike) -> Selection:
        """Exactly the entries that unify with a graph, in which a sort stands for its subsorts."""
        store = store_of(self)
        nodes = store.index.sorts.in_graph(nodes_of(graph))
        return Selection(store, None, partial(retrieval.unifying, store, nodes))

    def taking(self, graph: GraphLike) -> Selection:
        """Exactly the entries with an argument that unifies with a graph."""
        store = store_of(self)
        nodes = store.index.sorts.in_graph(nodes_of(graph))
        return Selection(store, None, partial(retrieval.taking, store, nodes))

    def complete(
        self,
        prefix: str,
        *,
        kind: Literal["phon", "concept", "lemma", "type", "template"] = "phon",
        limit: int | None = None,
    ) -> list[str]:
        """The forms, or other keys, that start with a prefix, in order of their code points."""
        if kind not in _KINDS:
            raise LexdbError(f"unknown kind {kind!r}: choose from {', '.join(_KINDS)}")
        if not isinstance(prefix, str):
            raise LexdbError(f"a prefix is text, not {prefix!r}")
        if limit is not None and not (isinstance(limit, int) and limit >= 0):
            raise LexdbError(f"a limit is a whole number of 0 or more, not {limit!r}")
        store = store_of(self)
        words = filter(None, store.index.keys(kind, normalize("NFC", prefix)))
        return list(islice(words, limit and min(limit, store.size)))

    def info(self) -> dict[str, Any]:
        """The format, the counts, the size, the checksum, and what the sources say of it."""
        store = store_of(self)
        names = sorted(name for name, found in store.definitions.items() if found.construction)
        return {
            **store.metadata,
            "format": store.database.format,
            "bytes": store.database.bytes,
            "feature_names": [feature.name for feature in store.grammar.features],
            "construction_names": names,
        }

    def features(self) -> tuple[Feature, ...]:
        """The glossary: each feature that the grammar declares, with its explanation and values."""
        return store_of(self).grammar.features

    def feature(self, path: str) -> Feature | None:
        """The declared feature in which a dotted path ends, such as `arg.1.synsem.case`."""
        declared = {feature.name: feature for feature in self.features()}
        return next(
            (declared[name] for name in endings(split_path(path)) if name in declared), None
        )

    def close(self) -> None:
        """Let go of the file. Closing twice is harmless."""
        if self._owner and self._store:
            self._store.database.close()
        self._store = self._owner = None

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        self.close()

    def __getstate__(self) -> tuple[str, str, bool]:
        return self._reference

    def __setstate__(self, reference: tuple[str, str, bool]) -> None:
        # The file is opened on first use: an error in unpickling would hang a process pool.
        self._store, self._reference, self._owner = None, reference, False

    def __repr__(self) -> str:
        return f"<Lexicon {self.path!r}>"


def store_of(lexicon: Lexicon) -> Store:
    """The open file behind a lexicon."""
    if not isinstance(lexicon, Lexicon):
        raise LexdbError(f"expected a lexicon, from lexdb.open, not {type(lexicon).__name__}")
    if lexicon._store is None:
        if lexicon._owner is None:
            raise UnreadableLexicon(f"the lexicon {lexicon.path} is closed")
        lexicon._store = reopen(*lexicon._reference)
    return lexicon._store


def has_grammar(store: Store) -> bool:
    """Whether a lexicon was compiled from sources, rather than made from entries alone."""
    return bool(store.metadata["constructions"] or store.grammar.starts or store.definitions)


def require_grammar(store: Store, purpose: str) -> None:
    """Refuse a lexicon that has no grammar. `purpose` is a verb, such as "parse"."""
    if not has_grammar(store):
        raise LexdbError(
            f"{store.database.path} has entries but no grammar, which it needs to {purpose}; "
            "find, show, sql, export and serve work without one"
        )


def _narrowed(
    ids: FrozenBitMap | None,
    sets: Mapping[Any, FrozenBitMap | None],
    type: str | None,
    constraints: Constraints,
) -> FrozenBitMap | None:
    """What some constraints leave of a part of a type. None is all of it."""
    try:
        for path, value in constraints.items():
            try:
                allowed = sets[type, path, value]
            except TypeError:  # a set or a list, which can't be a key as it is
                allowed = sets[
                    type, path, frozenset(value) if isinstance(value, set | list) else value
                ]
            if allowed is not None:
                ids = allowed if ids is None else ids & allowed
    except (TypeError, AttributeError):
        raise LexdbError(
            "constraints are a dict from paths to atoms, integers or sets of those"
        ) from None
    return ids
