"""Descriptions of nodes, which phenomena and annotations share, with their names checked."""

from collections.abc import Callable, Collection, Iterable
from typing import Final

from lexdb import model, universal
from lexdb.cache import cached_property
from lexdb.compiler.diagnostics import Diagnostics
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Name
from lexdb.core.nodes import Nodes, features
from lexdb.suggestions import suggest
from lexdb.syntax.stated import demands

#: The features that the compiler adds to every entry.
_ADDED: Final = ("head", "phon", "concept", "synsem", "cat", "arg", "order")


class Describer:
    """Compiles descriptions. `graph` compiles a value."""

    def __init__(
        self, book: Rulebook, graph: Callable[[tree.Value], Nodes], diagnostics: Diagnostics
    ) -> None:
        self._book = book
        self._graph = graph
        self._diagnostics = diagnostics
        self._makers = book.templates.keys() | book.rules.keys()

    def known(self, name: Name, what: str, known: Collection[str]) -> str:
        """Return the text of a name, and report an error if it is not a known one."""
        if name.text not in known:
            self._diagnostics.add(
                name.location, f"unknown {what} '{name.text}'", suggest(name.text, known)
            )
        return name.text

    def makers(self, names: Iterable[Name]) -> tuple[str, ...]:
        """Names of templates and rules."""
        return tuple(self.known(name, "template or rule", self._makers) for name in names)

    def argument(self, name: Name) -> str:
        """The name of an argument."""
        name = name._replace(text=name.text.lower())
        return self.known(name, "argument", self._book.argument_names)

    def path(self, name: Name) -> str:
        """A dotted path of features that the grammar mentions."""
        for step in name.text.lower().split("."):
            if not step.isdecimal():
                self.known(Name(step, name.location), "feature", self._features)
        return name.text.lower()

    def description(
        self, traits: Iterable[tree.DescriptionPart] | None, *, tags: bool = False
    ) -> model.Description:
        """A description. With `tags`, names may be universal tags as well."""
        return tuple(self._trait(trait, tags) for trait in traits or ())

    def _trait(self, trait: tree.DescriptionPart, tags: bool) -> model.Trait:
        names, quoted, graph, wanted = trait
        if graph is not None:
            self._check_graph(graph)
            values = tuple(
                (".".join(path), tuple(sorted(atoms, key=repr)))
                for path, atoms in demands(self._graph(graph))
            )
            return model.Trait("graph", (), values, wanted)
        if quoted:
            return model.Trait("word", tuple(name.text for name in names), (), wanted)
        if tags and names[0].text.isupper() and names[0].text not in self._makers:
            texts = tuple(self.known(name, "tag", universal.TAGS) for name in names)
            return model.Trait("tag", texts, (), wanted)
        return model.Trait("made", self.makers(names), (), wanted)

    def _check_graph(self, graph: tree.Value) -> None:
        sorts = self._book.sorts.parents
        for path, value in tree.values_in(graph):
            if isinstance(value, tree.Choice):
                self.path(Name(".".join(path), value.location))
                for atom in value.atoms if sorts and path[-1] == self._book.sort_feature else ():
                    self.known(Name(str(atom), value.location), "sort", sorts)
            elif not isinstance(value, tree.Features) and value[0] != "_":
                message = "a description can only have atoms as its values"
                self._diagnostics.add(
                    value.location, message, "quote one that starts with a capital"
                )

    @cached_property
    def _features(self) -> set[str]:
        found = set(_ADDED)
        for statement in self._book.statements():
            if isinstance(statement, tree.Means):  # `change` may name a literal that differs
                predicates = [each.predicate for each in statement.literals]
                found.update(str(a) for p in predicates if type(p) is tree.Choice for a in p.atoms)
            for path, value in tree.values_of(statement):
                found.update(path)
                if isinstance(value, tree.Embedded):
                    found.update(name for node in value.nodes for name in features(node))
        return found
