"""What a field may go on as, and what a misspelt name in it may have been meant as."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, Final

from lexdb.core.nodes import Atom
from lexdb.explorer.context import lexicon, store
from lexdb.graph import format_atom
from lexdb.suggestions import near_matches
from lexdb.syntax.respelling import near_spellings
from lexdb.syntax.tokens import normalise

_COMPLETIONS: Final = 10
_NEAR: Final = 6
_MOST_COMPARED: Final = 3000
_PATHS_FOR_A_VALUE: Final = 4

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
    offers: Iterable[str]
    if kind == "feature":
        offers = _values(last) if "=" in last else _features(last.lower())
    elif kind in ("definition", "construction", "template", "type"):
        offers = _containing(last, _names(kind))
    else:
        offers = lexicon().complete(last, kind=kind, limit=_COMPLETIONS if last else 0)
    return [typed.removesuffix(last) + offer for offer in islice(offers, _COMPLETIONS)]


def near_names(kind: str, typed: str) -> list[str]:
    """The forms, concepts, lemmas, types, templates or definitions that `typed` resembles."""
    index = store().index
    if kind not in ("phon", "concept", "lemma"):
        return near_matches(typed, _names(kind), _NEAR)
    plain = normalise(typed)
    found = [each for each in (plain, plain.lower(), plain.capitalize()) if index.has(kind, each)]
    if kind != "phon":
        for form in (plain, plain.lower()):
            found += (getattr(each, kind) for each in islice(lexicon().find(phon=form), 200))
        alike = islice(index.keys(kind, plain[:2].lower()), _MOST_COMPARED)
        found += near_matches(plain, alike, _NEAR, 0.75)
    found += (each for each in near_spellings(plain, index) if index.has(kind, each))
    found += islice(index.keys(kind, plain), _NEAR)
    return [each for each in dict.fromkeys(found) if each][:_NEAR]


def plainest_first(paths: Iterable[str]) -> list[str]:
    """Paths about the entry itself before those about its arguments, and short ones first."""
    return sorted(paths, key=lambda path: (path.count("arg."), "synsem." not in path, len(path)))


def _names(kind: str) -> list[str]:
    if kind in ("template", "type"):
        return list(store().index.keys(kind))
    made = store().definitions.values()
    return sorted(each.name for each in made if each.construction or kind == "definition")


def _containing(typed: str, names: Iterable[str]) -> list[str]:
    """The names that have `typed` anywhere in them, with those that start so first."""
    found = (name for name in names if typed.lower() in name.lower())
    return sorted(found, key=lambda name: not name.startswith(typed))


def _features(typed: str) -> Iterator[str]:
    """Paths and values that match: whole names first, then beginnings, then any part."""
    index = store().index
    paths = plainest_first(index.atom_paths)
    matches = [(_fit(typed, path), 0, path) for path in paths if typed in path]
    matches += ((_fit(typed, atom), 1, atom) for atom in index.atoms if typed and typed in atom)
    for _, is_value, name in sorted(matches, key=lambda match: match[:2])[: 2 * _COMPLETIONS]:
        if not is_value:
            yield f"{name}="
            continue
        stating = (path for path in paths if not _is_word(path) and index.strict(path, name))
        yield from (f"{path}={format_atom(name)}" for path in islice(stating, _PATHS_FOR_A_VALUE))


def _fit(typed: str, name: str) -> int:
    """0 if `typed` is the end of a dotted name, 1 if it starts one of its steps, and else 2."""
    return 0 if f".{name}".endswith(f".{typed}") else 1 if f".{typed}" in f".{name}" else 2


def _is_word(path: str) -> bool:
    return path.rpartition(".")[2] in ("phon", "concept")


def _values(typed: str) -> Iterator[str]:
    path, _, choices = typed.partition("=")
    value = choices.rpartition("|")[2]
    index, key = store().index, path.lower().rpartition(".")[2]
    # Forms and concepts are too many to list, so they are looked up by their beginning.
    values: Iterable[Atom] = index.keys(key, value) if _is_word(key) else index.values(path.lower())
    written = map(format_atom, islice(values, _MOST_COMPARED))
    return (typed.removesuffix(value) + each for each in _containing(value, written))
