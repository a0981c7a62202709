"""Unification, the reason why it fails, and subsumption."""

from bisect import bisect_left
from typing import Any, NamedTuple

from lexdb.core.copying import nested, read, unified
from lexdb.core.nodes import GRAPH, OR, TERM, Node, Nodes, children, features
from lexdb.core.unifier import Unifier
from lexdb.graph.values import (
    Graph,
    GraphLike,
    format_value,
    from_canonical,
    nodes_of,
    skeleton_of,
    split_path,
    value_at,
)


class Clash(NamedTuple):
    """Where two graphs fail to unify, with the value that each has there."""

    path: str
    left: Any
    right: Any

    def __str__(self) -> str:
        return self._describe("clashes with")

    def _describe(self, relation: str) -> str:
        place = f"{self.path}: " if self.path else ""
        return f"{place}{format_value(self.left)} {relation} {format_value(self.right)}"


class Cycle(Clash):
    """A clash of values that would agree, but only by containing themselves."""

    __slots__ = ()

    def __str__(self) -> str:
        return self._describe("would make a cycle with")


def unify(a: GraphLike, b: GraphLike, *, at: str | None = None) -> Graph | None:
    """The most general graph that says all that `a` and `b` say, or None if there is none.

    With `at`, the result is all of `a`, with `b` unified into the value at that path.

    >>> from lexdb.graph import loads
    >>> print(unify(loads("[number: N, arg: [number: N]]"), loads("[number: plur]"), at="arg.1"))
    [number: plur, arg: [number: plur]]
    """
    nodes = unified(skeleton_of(a), skeleton_of(b), () if at is None else split_path(at))
    return None if nodes is None else from_canonical(nodes)


def explain(a: GraphLike, b: GraphLike, *, at: str | None = None) -> Clash | None:
    """The path and the two values that keep `unify` from succeeding, or None if it succeeds.

    >>> from lexdb.graph import loads
    >>> explain(loads("[agr: [person: 1]]"), loads("[agr: [person: 3]]"))
    Clash(path='agr.person', left=1, right=3)
    """
    unifier = Unifier()
    root, other = (unifier.instantiate(skeleton_of(graph)) for graph in (a, b))
    found = find_clash(unifier, root, nested(unifier, other, () if at is None else split_path(at)))
    if found is None:
        return None
    path, left, right, is_cycle = found
    values = [value_at(from_canonical(nodes), 0) for nodes in (left, right)]
    return (Cycle if is_cycle else Clash)(".".join(path), *values)


def subsumes(a: GraphLike, b: GraphLike) -> bool:
    """Whether `b` has all the paths, values and sharing of `a`, so that `unify(a, b) == b`."""
    general, specific = nodes_of(a), nodes_of(b)
    images: dict[int, int] = {}
    pairs = [(0, 0)]
    for here, there in pairs:
        if here in images:
            if images[here] != there:
                return False
            continue
        images[here] = there
        below = _matched_children(general[here], specific[there])
        if below is None:
            return False
        pairs += below
    return True


def _matched_children(general: Node, specific: Node) -> list[tuple[int, int]] | None:
    """The pairs of children that must match in turn, or None if the nodes themselves don't."""
    if not isinstance(general, tuple):
        return [] if general is None or general == specific else None
    if general[0] == OR:
        is_choice = isinstance(specific, tuple) and specific[0] == OR
        members = specific[1:] if is_choice and isinstance(specific, tuple) else (specific,)
        return [] if set(members) <= set(general[1:]) else None
    if general[0] == GRAPH:
        wanted, present = features(general), features(specific)
        if not wanted.keys() <= present.keys():
            return None
        return [(position, present[feature]) for feature, position in wanted.items()]
    head = 2 if general[0] == TERM else 1
    if not isinstance(specific, tuple) or len(specific) != len(general):
        return None
    if specific[:head] != general[:head]:
        return None
    return list(zip(children(general), children(specific), strict=True))


def find_clash(
    unifier: Unifier, a: int, b: int
) -> tuple[tuple[str, ...], Nodes, Nodes, bool] | None:
    """Why two nodes don't unify, or None if they do. It changes nothing.

    The answer is a path, the values there in `a` and in `b`, and whether their only fault is that
    they would make a cycle.
    """
    if unifier.unifies(a, b):
        return None
    mark = unifier.mark()
    path: list[str] = []
    while (left := unifier.features(a)) and (right := unifier.features(b)):
        common = sorted(left.keys() & right.keys())
        ours, theirs = [left[name] for name in common], [right[name] for name in common]
        agreeing = _unify_most(unifier, ours, theirs)  # the clash may come through what those share
        if agreeing == len(common):
            break
        path.append(common[agreeing])
        a, b = ours[agreeing], theirs[agreeing]
    found = tuple(path), read(unifier, a), read(unifier, b), unifier.unifies(a, b, True)
    unifier.undo(mark)
    return found


def _unify_most(unifier: Unifier, ours: list[int], theirs: list[int]) -> int:
    """Unify the pairs before the first that fails, and count them."""

    def lists(count: int) -> tuple[int, int]:
        return unifier.compound(ours[:count]), unifier.compound(theirs[:count])

    counts = range(1, len(ours) + 1)
    count = bisect_left(counts, True, key=lambda each: not unifier.unifies(*lists(each)))
    unifier.unify(*lists(count))
    return count
