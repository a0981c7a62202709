"""What an entry's own graph states, read straight from its shape with nothing unified."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from lexdb.core.nodes import GRAPH, OR, SLOT, Atom, Node, Nodes, SlotValue, features

Path: TypeAlias = tuple[str, ...]


def as_path(dotted: str) -> Path:
    """The names in a dotted path."""
    return tuple(dotted.lower().split("."))


def follow(nodes: Nodes, path: Path, start: int = 0) -> list[int]:
    """The positions along a path, from `start` for as far as the path exists."""
    positions = [start]
    for name in path:
        node = nodes[positions[-1]]
        if type(node) is not tuple or node[0] != GRAPH or name not in node:
            break
        positions.append(node[node.index(name) + 1])
    return positions


def node_at(nodes: Nodes, path: Path, start: int = 0) -> Node:
    """The node at a path; None if it is a variable or absent."""
    positions = follow(nodes, path, start)
    return nodes[positions[-1]] if len(positions) > len(path) else None


def leaf_value(node: Node, slots: Sequence[SlotValue]) -> SlotValue:
    """The atom or the members of the `or` in a node; None for anything else."""
    if type(node) is not tuple:
        return node  # type: ignore[return-value]
    if node[0] == SLOT:
        return slots[node[1]]
    return frozenset(node[1:]) if node[0] == OR else None


def members(value: SlotValue) -> frozenset[Atom] | None:
    """The atoms that a value allows; None if it allows any."""
    return value if value is None or isinstance(value, frozenset) else frozenset((value,))


def paths(nodes: Nodes, start: int = 0) -> Iterator[tuple[Path, int]]:
    """Each node that features lead to from `start`, once, with its shortest path."""
    found: list[tuple[Path, int]] = [((), start)]
    seen = {start}
    for path, position in found:
        yield path, position
        node = nodes[position]
        if type(node) is tuple and node[0] == GRAPH:
            for name, child in features(node).items():
                if child not in seen:
                    seen.add(child)
                    found.append(((*path, name), child))


def demands(pattern: Nodes) -> list[tuple[Path, frozenset[Atom]]]:
    """Every path of a pattern that ends in atoms, with those atoms."""
    found = []
    for path, position in paths(pattern):
        node = pattern[position]
        if type(node) is tuple and node[0] == GRAPH:
            # Equal atoms are one node, which `paths` reaches only once.
            for name, child in features(node).items():
                allowed = members(leaf_value(pattern[child], ()))
                if allowed is not None:
                    found.append(((*path, name), allowed))
    return found
