"""From `phenomenon` declarations to what a lexicon keeps of them."""

from collections.abc import Iterable
from typing import Any

from lexdb import model
from lexdb.compiler.declarations.descriptions import Describer
from lexdb.compiler.diagnostics import Diagnostics, Location
from lexdb.compiler.inheritance.hierarchy import lineages
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Name
from lexdb.suggestions import suggest


def phenomena_of(
    book: Rulebook, describer: Describer, diagnostics: Diagnostics
) -> tuple[model.Phenomenon, ...]:
    """The phenomena that break something, by name. The others only serve as their parents."""
    written = book.phenomena
    parents = {name: each.parents for name, each in written.items()}
    inherited = {
        describer.known(parent, "phenomenon", written) for p in parents.values() for parent in p
    }
    forces = {start.force for start in book.all(tree.StartDeclaration)}
    found = []
    for name, lineage in sorted(lineages(parents, "inheritance", diagnostics).items()):
        family = [written[each] for each in lineage]
        if any(each.damaged or any(p.text not in written for p in each.parents) for each in family):
            continue
        recipe = _Recipe(describer, forces, diagnostics)
        for each in family:
            for instruction in each.instructions:
                recipe.follow(instruction)
        if recipe.edit is not None and recipe.conditions:
            found.append(recipe.phenomenon(written[name], recipe.edit))
        elif recipe.edit is None and name not in inherited:
            hint = "add a change, move, join, insert or omit"
            diagnostics.add(written[name].location, f"phenomenon '{name}' breaks nothing", hint)
    return tuple(found)


class _Recipe:
    """What the statements of one phenomenon and its ancestors have said so far."""

    def __init__(
        self, describer: Describer, forces: Iterable[str], diagnostics: Diagnostics
    ) -> None:
        self._describer = describer
        self._forces = frozenset(forces)
        self._diagnostics = diagnostics
        self._names: list[str] = []
        self._labels: dict[str, str] = {}
        self._steering: tuple[tuple[str, ...], ...] = ()
        self._edited_at: Location | None = None
        self.conditions: list[model.Condition] = []
        self.edit: model.Edit | None = None

    def follow(self, instruction: tree.Instruction) -> None:
        """Take in one statement."""
        describer, describe = self._describer, self._describer.description
        keyword, parts, location = instruction
        words: tuple[Any, ...] = (keyword, *parts)
        match words:
            case "find", name, _, within, traits:
                condition = model.Condition(
                    "find", self._place(within), describe(traits), (self._new_name(name),)
                )
                # The first is tried at every node, so it goes before any `without`.
                self.conditions.insert(len(self.conditions) if self._names[1:] else 0, condition)
            case "where", first, _, second:
                condition = model.Condition("before", self._place(first), (), self._place(second))
                self.conditions.append(condition)
            case "where", where, *traits:
                description = describe(traits[0] if traits else None)
                self.conditions.append(model.Condition("where", self._place(where), description))
            case "without", traits, _, within:
                condition = model.Condition("without", self._place(within), describe(traits))
                self.conditions.append(condition)
            case "with", *choices:
                self._steering = tuple(map(describer.makers, choices))
            case "force", name:
                self._labels[keyword] = describer.known(name, "force", self._forces)
            case (("field" | "term" | "breaks"), name):
                self._labels[keyword] = name.text
            case _:
                if self._edited_at is not None:
                    hint = f"the other is at {self._edited_at}"
                    self._diagnostics.add(location, "a phenomenon makes only one edit", hint)
                self.edit, self._edited_at = self._edit(instruction), location

    def phenomenon(self, written: tree.PhenomenonBlock, edit: model.Edit) -> model.Phenomenon:
        """The whole of it."""
        labels = self._labels
        makers = [t.names for t in self.conditions[0].description if t.kind == "made" and t.wanted]
        path = ".".join(edit.place) if edit.kind == "omit" else "order"
        return model.Phenomenon(
            name=written.name,
            example=written.example,
            field=labels.get("field", "morphology" if edit.kind == "change" else "syntax"),
            term=labels.get("term", written.name),
            force=labels.get("force", ""),
            steering=self._steering or tuple(makers[:1]),
            conditions=tuple(self.conditions),
            edit=edit,
            path=labels.get("breaks", "" if edit.kind == "change" else path),
        )

    def _edit(self, instruction: tree.Instruction) -> model.Edit:
        kind, parts, _ = instruction
        if kind == "omit":
            return model.Edit(kind, self._place(parts[0]))
        if kind == "change":
            for feature in parts[2]:
                if "." in feature.text:
                    message = f"'{feature.text}' is a path"
                    self._diagnostics.add(feature.location, message, "name only its last feature")
            return model.Edit(
                kind,
                self._place(parts[0]),
                features=tuple(sorted(map(self._describer.path, parts[2]))),
                description=self._describer.description(parts[-1]),
            )
        what, side, anchor = parts
        edit = model.Edit(kind, anchor=self._place(anchor), after=side.text == "after")
        if kind != "insert":
            return edit._replace(place=self._place(what))
        if not what.text.strip():
            self._diagnostics.add(what.location, "there is nothing to insert")
        return edit._replace(text=" ".join(what.text.split()))

    def _new_name(self, name: Name) -> str:
        if "." in name.text or name.text in self._names:
            hint = "give each node a name of its own, without dots"
            self._diagnostics.add(name.location, f"'{name.text}' can't name this node", hint)
        self._names.append(name.text)
        return name.text

    def _place(self, written: Name | None) -> tuple[str, ...]:
        if written is None:
            return ()
        name, *steps = written.text.split(".")
        if name not in self._names:
            hint = suggest(name, self._names, f"first write 'find {name}: ...'")
            self._diagnostics.add(written.location, f"nothing is called '{name}'", hint)
        return name, *(self._describer.argument(Name(step, written.location)) for step in steps)
