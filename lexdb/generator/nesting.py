"""How deeply complement clauses, relative clauses and prepositional phrases are nested.

A grammar takes part by its categories: `cp`, `rel` and `pp`, and `np` and `n` for what the last
two modify.
"""

from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import Final, NamedTuple

from pyroaring import FrozenBitMap

from lexdb.core.shapes import Tree
from lexdb.generator.lengths import categories
from lexdb.generator.request import KINDS
from lexdb.store.outlines import Outline, ids_of
from lexdb.store.reader import Store

_NOMINAL: Final = frozenset(("np", "n"))

#: What the filler of an argument of each kind may be. A clause needs no complementiser.
_FILLERS: Final = {"complement": {"cp", "s"}, "relative": {"rel", "s", "vp"}, "pp": {"pp"}}

_categories = lru_cache(4096)(categories)


class Site(NamedTuple):
    """A node in its place."""

    node: Tree
    host: Tree | None
    number: int  # of the argument that it fills
    kind: str  # one of KINDS if it is such a phrase, else empty
    depths: dict[str, int]  # how many phrases of each kind it is in, itself included
    chain: int  # of those, the prepositional phrases that modify a noun
    is_mute: bool  # its meaning is left out


def sites(tree: Tree) -> Iterator[Site]:
    """Every node of a tree, the nearest to the root first."""
    queue = [Site(tree, None, 0, "", dict.fromkeys(KINDS, 0), 0, False)]
    for site in queue:
        yield site
        host = site.node
        for number, child in enumerate(host.children):
            kind = _kind_of_argument(host.item.shape.outline, number)
            if kind and _FILLERS[kind].isdisjoint(category_of_node(child)):
                kind = ""
            depths = {**site.depths, kind: site.depths[kind] + 1} if kind else site.depths
            chain = site.chain + (kind == "pp" and is_nominal(host))
            is_mute = site.is_mute or host.item.shape.mute[number]
            queue.append(Site(child, host, number, kind, depths, chain, is_mute))


def depths_of(tree: Tree) -> dict[str, int]:
    """For each kind, the most phrases of it that lie one inside the other."""
    found = [site.depths for site in sites(tree) if site.kind]
    return {kind: max((each[kind] for each in found), default=0) for kind in KINDS}


def hosts_of(store: Store, kind: str) -> FrozenBitMap:
    """The entries that may take a complement, or modify a noun with a phrase of another kind."""
    return ids_of(
        outline
        for outline in store.outlines
        if any(_kind_of_argument(outline, n) == kind for n in range(len(outline.arguments)))
        and (kind == "complement" or not _NOMINAL.isdisjoint(_split(outline)[0]))
    )


def coordinators_of(store: Store, wanted: Collection[str]) -> FrozenBitMap:
    """The entries that join two phrases of one of these categories into a third."""
    return ids_of(
        outline
        for outline in store.outlines
        if len(outline.arguments) == 2
        and all(any(name in wanted for name in part) for part in _split(outline))
    )


def category_of_node(node: Tree) -> tuple[str, ...]:
    """The category of a node's phrase, or the choice that its entry leaves."""
    return _split(node.item.shape.outline)[0]


def is_nominal(node: Tree) -> bool:
    """Whether a node is a noun or a noun phrase."""
    return not _NOMINAL.isdisjoint(category_of_node(node))


def _split(outline: Outline) -> list[tuple[str, ...]]:
    return _categories(outline.type, outline.left, outline.right)


def _kind_of_argument(outline: Outline, number: int) -> str:
    """The kind that an argument may be. A conjunct is none, as its host is one already."""
    own, *arguments = _split(outline)
    for kind, category in ("complement", "cp"), ("relative", "rel"), ("pp", "pp"):
        if category in arguments[number] and category not in own:
            return kind
    return "relative" if outline.arguments[number].name == "relative" else ""
