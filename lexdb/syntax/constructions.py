"""Constructions: the templates and rules by which users ask for entries, or leave them out."""

from collections.abc import Iterable
from functools import partial

from lexdb.errors import LexdbError
from lexdb.store.reader import Store
from lexdb.suggestions import did_you_mean


def shapes_with(store: Store, names: Iterable[str]) -> frozenset[int]:
    """The numbers of the shapes that one of these templates or rules helped to make."""
    found = [store.attachment((_shapes, name), partial(_shapes, name)) for name in names]
    return frozenset().union(*found)


def _shapes(name: str, store: Store) -> frozenset[int]:
    shapes = frozenset(
        number
        for number, outline in enumerate(store.outlines)
        if name in outline.templates or name in outline.rules
    )
    if not shapes and name not in store.definitions:
        hint = did_you_mean(name, store.definitions)
        raise LexdbError(f"the lexicon has no construction {name!r}{hint}")
    return shapes
