"""What a request asks of a sentence's structure, and how far a tree meets that."""

from collections.abc import Mapping
from typing import NamedTuple

from lexdb.core.shapes import Tree
from lexdb.core.unifier import Unifier
from lexdb.generator.families import Families
from lexdb.generator.nesting import Site, sites
from lexdb.generator.positions import Placement
from lexdb.generator.request import KINDS, Request


class Standing(NamedTuple):
    """How a tree stands with the depths and the placements of a request."""

    sites: list[Site]
    depths: Mapping[str, int]
    chains: Mapping[str, int]  # the same, but prepositional phrases only count on nouns
    missing: list[Placement]
    is_allowed: bool  # nothing is too deep, or in a forbidden position


class RequestedStructure:
    """The depths and the placements of one request."""

    def __init__(self, request: Request, families: Families) -> None:
        self.ranges = {kind: (least, most) for kind, least, most in request.depth}
        self.required, self._forbidden, self._confined = (
            [Placement(text, families) for text in texts]
            for texts in (request.require, request.forbid, request.only)
        )

    def __bool__(self) -> bool:
        return bool(self.ranges or self.required or self._forbidden or self._confined)

    def standing(self, tree: Tree, unifier: Unifier) -> Standing:
        """Measure a tree that is unified already."""
        found = list(sites(tree))
        depths = {kind: max(site.depths[kind] for site in found) for kind in KINDS}
        is_allowed = (
            all(depths[kind] <= most for kind, (_, most) in self.ranges.items())
            and not any(each.count(found, unifier)[0] for each in self._forbidden)
            and not any(each.count(found, unifier)[1] for each in self._confined)
        )
        missing = [each for each in self.required if not each.count(found, unifier)[0]]
        chains = {**depths, "pp": max(site.chain for site in found)}
        return Standing(found, depths, chains, missing, is_allowed)

    def is_met(self, tree: Tree, unifier: Unifier) -> bool:
        """Whether a tree that is unified already meets all of it."""
        standing = self.standing(tree, unifier)
        deep = all(standing.depths[kind] >= least for kind, (least, _) in self.ranges.items())
        return deep and standing.is_allowed and not standing.missing
