"""What a field may go on as, given what has been typed in it."""

from collections.abc import Iterable
from itertools import islice
from typing import Any, Final

from lexdb.explorer.context import lexicon, store
from lexdb.graph import format_atom

_COMPLETIONS: Final = 10

#: The fields that hold a list, each with its separator and the kind of its items.
_LISTS: Final = {
    "concepts": (",", "concept"),
    "constructions": (",", "construction"),
    "features": (" ", "feature"),
}


def completions(kind: Any, typed: str) -> list[str]:
    """The first few texts that a field could hold. In a list, the last item is completed."""
    last = typed
    if kind in _LISTS:
        separator, kind = _LISTS[kind]
        last = typed.rpartition(separator)[2].lstrip()
    if kind == "feature":
        offers = (offer for offer in _features(last) if offer.startswith(last))
    elif kind in ("definition", "construction"):
        offers = (name for name in _definitions(kind, last) if last in name)
    else:
        offers = (word for word in lexicon().complete(last, kind=kind, limit=_COMPLETIONS))
    return [typed.removesuffix(last) + offer for offer in islice(offers, _COMPLETIONS)]


def _definitions(kind: str, typed: str) -> list[str]:
    """The names of templates and rules, with those that start as typed first."""
    made = store().definitions.values()
    names = (each.name for each in made if each.construction or kind == "definition")
    return sorted(names, key=lambda name: (not name.startswith(typed), name))


def _features(typed: str) -> Iterable[str]:
    path, equals, value = typed.partition("=")
    index = store().index
    if not equals:
        return (f"{each}=" for each in sorted(index.paths(), key=lambda path: path.count(".")))
    key = path.lower().rpartition(".")[2]
    # Forms and concepts are too many to list, so they are looked up by their beginning.
    values = index.keys(key, value) if key in ("phon", "concept") else index.values(path.lower())
    return (f"{path}={format_atom(each)}" for each in values)
