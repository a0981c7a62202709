"""The features that a grammar declares, their values, and its bundles of features."""

from collections.abc import Collection, Iterable
from typing import Final

from lexdb import model
from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.inheritance.hierarchy import SortHierarchy, merge
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Path
from lexdb.compiler.reading.values import atom_of
from lexdb.core.nodes import Atom
from lexdb.suggestions import closest, suggest

#: The features that the compiler or the engines give a meaning, and that need no declaration.
BUILT_IN_FEATURES: Final = frozenset(
    ("synsem", "cat", "index", "head", "phon", "concept", "arg", "order", "slf", "store", "body")
)


class FeatureTable:
    """The declared features. Several declarations of one feature add up.

    A breach is an error in `own_files`, which are those of the grammar that declares them.
    """

    def __init__(
        self,
        declarations: Iterable[tree.FeatureDeclaration],
        own_files: Collection[str],
        diagnostics: Diagnostics,
    ) -> None:
        self._own_files = own_files
        self._diagnostics = diagnostics
        grouped: dict[str, list[tree.FeatureDeclaration]] = {}
        for declaration in declarations:
            grouped.setdefault(declaration.name, []).append(declaration)
        self._hierarchies: dict[str, SortHierarchy] = {}
        self._names: dict[Path, str] = {}
        self.declared = {name: self._merged(name, grouped[name]) for name in sorted(grouped)}

    def _merged(self, name: str, declarations: list[tree.FeatureDeclaration]) -> model.Feature:
        lines = [line for declaration in declarations for line in declaration.values]
        links = [tree.Sorts(line.names, line.parents, line.location) for line in lines]
        hierarchy = SortHierarchy(links, self._diagnostics, "value", atom_of)
        if lines:
            self._hierarchies[name] = hierarchy
        explained = {
            n.text: each.explanation for each in lines if each.explanation for n in each[0]
        }
        values = [
            model.FeatureValue(
                atom_of(text), tuple(map(atom_of, hierarchy.parents[text])), explained.get(text, "")
            )
            for text in merge([(value.text for line in lines for value in line.names)])
        ]
        explanation = " ".join(merge([(d.explanation for d in declarations if d.explanation)]))
        closed = bool(values) and not any(each.open for each in declarations)
        return model.Feature(name, explanation, tuple(values), closed)

    def name_at(self, path: Path) -> str:
        """The declared feature in which a path ends, or the empty string."""
        if path not in self._names:
            self._names[path] = next(
                (name for name in model.endings(path) if name in self.declared), ""
            )
        return self._names[path]

    def has_values(self, name: str) -> bool:
        """Whether a feature is declared with values."""
        return name in self._hierarchies

    def expand(self, name: str, atoms: frozenset[Atom]) -> frozenset[Atom]:
        """Values of a feature, with each that has others under it replaced by its leaves."""
        return self._hierarchies[name].expand(atoms) if name in self._hierarchies else atoms

    def complement(self, name: str, atoms: frozenset[Atom], location: Location) -> frozenset[Atom]:
        """The values of a feature that `not` leaves."""
        if name not in self.declared or not self.declared[name].closed:
            hint = f"write feature {name or 'NAME'}: VALUE VALUE"
            raise CompileError(
                location, "'not' needs a feature that has all its values declared", hint
            )
        return self._hierarchies[name].complement(atoms, location)

    def check_values(self, name: str, atoms: Iterable[Atom], location: Location) -> None:
        """Report the atoms that a feature can't have."""
        feature = self.declared[name]
        known = {str(value.name) for value in feature.values}
        for text in sorted({str(atom) for atom in atoms} - known):
            if feature.closed:
                self.breach(location, f"'{text}' is no value of {name}", suggest(text, known))
            elif near := closest(text, known, 0.85):
                message = f"'{text}' is no declared value of {name}"
                self._diagnostics.warn(location, message, f"did you mean '{near}'?")

    def breach(self, location: Location, message: str, hint: str = "") -> None:
        """Report something that goes against the declarations."""
        report = (
            self._diagnostics.add if location.file in self._own_files else self._diagnostics.warn
        )
        report(location, message, hint)
