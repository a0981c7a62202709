"""What stands in a position, such as a prepositional phrase on the subject."""

from collections.abc import Iterator, Sequence
from typing import Final

from pyroaring import FrozenBitMap

from lexdb.core.shapes import Tree
from lexdb.core.unifier import Unifier
from lexdb.errors import LexdbError
from lexdb.generator.families import Families
from lexdb.generator.nesting import Site, category_of_node, hosts_of, is_nominal
from lexdb.generator.request import KINDS
from lexdb.suggestions import did_you_mean

#: The position of what a preposition takes, whatever the grammar calls that argument.
OBLIQUE: Final = "oblique"

_INDEX: Final = ("synsem", "index")


class Placement:
    """A text such as `subject:pp`: a kind of phrase, a construction or a word, in a position.

    A position is the name of an argument, or several with bars. A word in double quotes is never
    taken for anything else.
    """

    def __init__(self, text: str, families: Families) -> None:
        store = families.store
        positions, _, name = (part.strip() for part in text.partition(":"))
        if not positions or not name:
            raise LexdbError(f"{text!r} must be POSITION:WHAT, such as subject:pp")
        self.positions = frozenset(positions.split("|"))
        known = {each.name for outline in store.outlines for each in outline.arguments} | {OBLIQUE}
        for position in sorted(self.positions - known):
            raise LexdbError(f"there is no position {position!r}{did_you_mean(position, known)}")
        self.name = name.strip('"')
        self.kind = name if name in KINDS else ""
        self.is_word = not self.kind and name not in store.definitions
        self.ids: FrozenBitMap
        if self.kind:
            self.ids = hosts_of(store, name)
        elif not self.is_word:
            self.ids = families.made_by(name)
        else:
            found = (store.index.word(kind, self.name) for kind in ("lemma", "concept", "phon"))
            self.ids = next(filter(None, found), FrozenBitMap())
            if not self.ids:
                names = [*KINDS, *store.definitions, *store.index.keys("lemma", self.name[:1])]
                hint = did_you_mean(self.name, names)
                raise LexdbError(f"there is no word or construction {self.name!r}{hint}")

    def is_at(self, site: Site) -> bool:
        """Whether a node fills one of the positions."""
        if site.host is None:
            return False
        if "pp" in category_of_node(site.host) and is_nominal(site.node):
            return OBLIQUE in self.positions
        return site.host.item.shape.outline.arguments[site.number].name in self.positions

    def count(self, sites: Sequence[Site], unifier: Unifier) -> tuple[int, int]:
        """How often it occurs in the positions of a unified tree, and how often elsewhere."""
        if self.kind:
            found = [site.host for site in sites if site.kind == self.kind]
        else:
            found = [site.node for site in sites if site.node.item.id in self.ids]
        if not found:
            return 0, 0
        inside = {id(n) for site in sites if self.is_at(site) for n in _spine(site.node, unifier)}
        here = sum(id(node) in inside for node in found)
        return here, len(found) - here


def _spine(top: Tree, unifier: Unifier) -> Iterator[Tree]:
    """A phrase's nodes that are about the same thing as it is, and those of its conjuncts."""

    def index(node: Tree) -> int | None:
        ref = unifier.walk(node.ref, _INDEX)
        return None if ref is None else unifier.find(ref)

    nodes = [top]
    for node in nodes:
        yield node
        alike = [each for each in node.children if category_of_node(each) == category_of_node(node)]
        nodes += (
            child
            for child in node.children
            if (len(alike) > 1 and child in alike)
            or (index(child) == index(node) and is_nominal(child) == is_nominal(node))
        )
