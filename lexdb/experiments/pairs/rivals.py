"""The entries that could stand in a word's place, if it weren't for one feature."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Final, NamedTuple

from pyroaring import FrozenBitMap

from lexdb.core.forms import constant
from lexdb.core.nodes import Nodes
from lexdb.core.skeleton import Skeleton
from lexdb.core.unifier import Unifier
from lexdb.generator.families import Families
from lexdb.grammar.analysis import Node, analyse
from lexdb.graph.operations import find_clash
from lexdb.model import Edit
from lexdb.store.entry import Entry
from lexdb.store.ranges import union
from lexdb.store.reader import Store
from lexdb.syntax.derivation import Derivation

#: No more entries than this are tried for one word.
_MOST_TRIED: Final = 2000

_CACHED_NAMES: Final = 1024


class Rival(NamedTuple):
    """A form that doesn't fit, and the path of the clash from the name of an argument on."""

    form: str
    path: str


class Rivals:
    """Finds them in one lexicon."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._families = Families.of(store)
        self._soft = self._families.grammar.soft
        self._mask = self._families.grammar.soft_mask
        self._made_by = lru_cache(_CACHED_NAMES)(self._families.made_by)

    def of(self, word: Node, edit: Edit, derivation: Derivation, start: Nodes) -> list[Rival]:
        """The forms that mean the same and only clash in the edit's features.

        Those of the word's own lemma are preferred. `start` is what the root must unify with.
        """
        strict = _Hole(derivation, word, start, self._soft)
        lenient = _Hole(derivation, word, start, (*self._soft, *edit.features))
        meaning = self._meaning(word.entry, edit)
        found: dict[str, Rival] = {}
        for ids in self._pools(word, edit):
            for entry in self._entries(ids, word):
                if (
                    entry.phon not in found
                    and Node.alone(entry, Unifier(self._mask)).fits(edit.description)
                    and self._meaning(entry, edit) == meaning
                    and lenient.clash(entry) is None
                    and (path := strict.clash(entry)) is not None
                ):
                    found[entry.phon] = Rival(entry.phon, path)
            if found:
                break
        return sorted(found.values())

    def _pools(self, word: Node, edit: Edit) -> tuple[FrozenBitMap, FrozenBitMap]:
        """The entries of the word's lemma that may be rivals, and those of other lemmas."""
        index, entry = self._store.index, word.entry
        named = [trait.names for trait in edit.description if trait.kind == "made" and trait.wanted]
        ids = union(map(self._made_by, named[0] if named else entry.template.split("+")))
        if word.outline.means_concept:
            ids = ids & index.word("concept", entry.concept)
        if entry.id in self._families.drawable:
            ids = ids & self._families.drawable
        ids = ids - index.word("phon", entry.phon)
        own = index.word("lemma", entry.lemma)
        return ids & own, ids - own

    def _entries(self, ids: FrozenBitMap, word: Node) -> Iterator[Entry]:
        """Those that are spoken, and have the same arguments as the word."""
        store = self._store
        names = [argument.name for argument in word.outline.arguments]
        for number in ids[:_MOST_TRIED]:
            arguments = store.outlines[store.shape_of(number)].arguments
            if [argument.name for argument in arguments] == names:
                entry = Entry(store, number)
                if entry.phon:
                    yield entry

    def _meaning(self, entry: Entry, edit: Edit) -> list[list[str]]:
        """Its literals without their variables, except those that are named after a feature."""
        node = Node.alone(entry, Unifier(self._mask))
        literals = (
            [constant(node.unifier.value(node.ref + position)) for position in positions]
            for positions in node.shape.literals
        )
        return sorted(literal for literal in literals if literal[0] not in edit.features)


class _Hole:
    """A unified tree from which one word has been taken."""

    def __init__(
        self, derivation: Derivation, word: Node, start: Nodes, ignored: tuple[str, ...]
    ) -> None:
        root = analyse(derivation, ignored, apart=word.position)
        self._unifier = unifier = root.unifier
        self._node = node = next(each for each in root.walk() if each.position == word.position)
        self._opening = unifier.instantiate(Skeleton(start))
        if node.parent is not None:
            unifier.unify(self._opening, root.ref)
            self._opening = node.parent.openings[node.parent.children.index(node)]

    def clash(self, entry: Entry) -> str | None:
        """The path at which an entry doesn't fit here, or None if it does."""
        unifier, old = self._unifier, self._node
        mark = unifier.mark()
        new = Node.alone(entry, unifier)
        links = [
            (child.argument, opening, child.ref)
            for child, opening in zip(old.children, new.openings, strict=False)
        ]
        try:
            for argument, opening, filler in [*links, (old.argument, self._opening, new.ref)]:
                if not unifier.unify(opening, filler):
                    return ".".join(filter(None, [argument, *self._path(opening, filler)]))
            return None
        finally:
            unifier.undo(mark)

    def _path(self, opening: int, filler: int) -> tuple[str, ...]:
        """The shortest path at which two graphs have different atoms."""
        unifier = self._unifier
        queue: list[tuple[tuple[str, ...], int, int]] = [((), opening, filler)]
        seen = set()
        for path, one, other in queue:
            left, right = unifier.features(one), unifier.features(other)
            if left is None or right is None:
                if not unifier.unifies(one, other):
                    return path
            elif (pair := (unifier.find(one), unifier.find(other))) not in seen:
                seen.add(pair)
                common = sorted(left.keys() & right.keys(), key=lambda f: (f != "synsem", f))
                queue += [((*path, name), left[name], right[name]) for name in common]
        found = find_clash(unifier, opening, filler)  # it only shows through what they share
        return found[0] if found else ()
