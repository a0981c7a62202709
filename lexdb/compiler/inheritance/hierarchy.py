"""Multiple inheritance, for templates and for sorts."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Final

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.reading.tree import Name, Sorts
from lexdb.core.nodes import Atom
from lexdb.suggestions import suggest

MAX_INHERITANCE: Final = 50


def lineages(
    parents: Mapping[str, Sequence[Name]],
    what: str,
    diagnostics: Diagnostics,
    cut: set[str] | None = None,
) -> dict[str, tuple[str, ...]]:
    """Each name's ancestors once each, parents first and from left to right, and then itself.

    A link that closes a cycle, or makes a chain too long, is reported and left out. The names that
    lose a link in that way are added to `cut`.
    """
    cut = set() if cut is None else cut
    done: dict[str, tuple[str, ...]] = {}
    depths: dict[str, int] = {}
    for name in sorted(parents):
        trail: dict[str, Iterator[Name]] = {} if name in done else {name: iter(parents[name])}
        while trail:
            current = next(reversed(trail))
            parent = next(trail[current], None)
            if parent is None:
                del trail[current]
                links = [link for link in parents[current] if link.text in done]
                depths[current] = 1 + max((depths[link.text] for link in links), default=0)
                if depths[current] > MAX_INHERITANCE:
                    diagnostics.add(
                        links[0].location, f"{what} goes more than {MAX_INHERITANCE} deep"
                    )
                    links, depths[current] = [], 1
                    cut.add(current)
                done[current] = merge([*(done[link.text] for link in links), [current]])
            elif parent.text in trail:
                names = list(trail)
                cycle = " < ".join([current, *names[names.index(parent.text) :]])
                diagnostics.add(
                    parent.location, f"{what} cycle: {cycle}", "remove one of these links"
                )
                cut.add(current)
            elif parent.text in parents and parent.text not in done:
                trail[parent.text] = iter(parents[parent.text])
    return done


def merge(lists: Iterable[Iterable[str]]) -> tuple[str, ...]:
    """The names of several lists in order, each once."""
    return tuple(dict.fromkeys(name for names in lists for name in names))


class SortHierarchy:
    """The sorts of a grammar or the values of a feature, and the leaves that each stands for.

    `what` names them in messages, and `atom` makes the atom of a name.
    """

    def __init__(
        self,
        declarations: Iterable[Sorts],
        diagnostics: Diagnostics,
        what: str = "sort",
        atom: Callable[[str], Atom] = str,
    ) -> None:
        links: dict[str, list[Name]] = {}
        for declaration in declarations:
            for name, _ in declaration.names:
                links.setdefault(name, []).extend(declaration.parents)
        inner = set()
        for parent in (parent for parents in links.values() for parent in parents):
            inner.add(parent.text)
            if parent.text not in links:
                diagnostics.add(
                    parent.location, f"unknown {what} '{parent.text}'", suggest(parent.text, links)
                )
        self.parents = {name: merge([(p.text for p in links[name])]) for name in sorted(links)}
        leaves: dict[Atom, set[Atom]] = {atom(name): set() for name in links}
        for name, lineage in lineages(links, what, diagnostics).items():
            if name not in inner:
                for ancestor in lineage:
                    leaves[atom(ancestor)].add(atom(name))
        self._leaves = {name: frozenset(found or [name]) for name, found in leaves.items()}

    def expand(self, atoms: frozenset[Atom]) -> frozenset[Atom]:
        """The atoms, with each sort replaced by its leaves."""
        if len(atoms) == 1:
            (atom,) = atoms
            return self._leaves.get(atom, atoms)
        return frozenset(leaf for atom in atoms for leaf in self._leaves.get(atom, (atom,)))

    def complement(self, atoms: frozenset[Atom], location: Location) -> frozenset[Atom]:
        """The leaves that are not among the atoms or under them, as `not` at `location` asks."""
        if not (others := self.expand(frozenset(self._leaves)) - self.expand(atoms)):
            raise CompileError(location, "'not' leaves no value here")
        return others

    def describe(self, atoms: frozenset[Atom]) -> str | None:
        """The name of the sort that stands for just these leaves, if there is one."""
        return next((str(name) for name, leaves in self._leaves.items() if leaves == atoms), None)
