"""Fields that rules derive from a lemma's own.

A rule runs once for all the lemmas of a structure, so it can't work out a spelling. It gives the
spelling a field name instead, which each lemma looks up when its entries are instantiated.
"""

from collections.abc import Hashable, Iterable, Mapping

from lexdb.compiler.diagnostics import Diagnostics
from lexdb.compiler.fields import Evaluator
from lexdb.compiler.inheritance.hierarchy import lineages
from lexdb.compiler.reading.tree import Forms, Let, Name, Text, texts_in
from lexdb.compiler.spelling import Speller


def plain_name(field: str) -> str:
    """The name under which a derived field was written."""
    return field.partition("#")[0]


class Defaults:
    """How each field of one structure is worked out if the lemma doesn't give it."""

    def __init__(self, speller: Speller, lets: Iterable[Let], diagnostics: Diagnostics) -> None:
        self._speller = speller
        self._derived: dict[Hashable, str] = {}
        self.evaluators: dict[str, Evaluator] = {
            "concept": lambda fields, _: fields["lemma"],
            "phon": lambda fields, _: fields["lemma"],
        }
        needs: dict[str, list[Name]] = {}
        for index, (name, text, _) in enumerate(lets):
            # A default that names its own field builds on the one that it replaces.
            earlier = f"{name}#default{index}"
            if name in self.evaluators:
                self.evaluators[earlier] = self.evaluators[name]
                needs[earlier] = needs.get(name, [])
            self.evaluators[name] = speller.compile(text, {name: earlier})
            needs[name] = [
                Name(earlier if part.name == name else part.name, part.location)
                for part in texts_in(text)
                if part.kind == "field"
            ]
        lineages(needs, "default", diagnostics)

    def derive(self, name: str, text: Text, names: Mapping[str, str]) -> str:
        """Add a field whose value is a text, and return its name. `names` renames those in it."""
        key = name, _signature(text, names)
        if key not in self._derived:
            self._add(key, name, self._speller.compile(text, names))
        return self._derived[key]

    def among(self, field: str, values: Forms) -> str:
        """Add a field with those values of `field` that are among `values`; return its name."""
        key = field, frozenset(values)
        if key not in self._derived:
            self._add(
                key,
                plain_name(field),
                lambda fields, _: tuple([value for value in fields[field] if value in values]),
            )
        return self._derived[key]

    def _add(self, key: Hashable, name: str, evaluator: Evaluator) -> None:
        self._derived[key] = derived = f"{name}#{len(self._derived)}"
        self.evaluators[derived] = evaluator


def _signature(text: Text, names: Mapping[str, str]) -> Hashable:
    name = names.get(text.name, text.name) if text.kind == "field" else text.name
    return text.kind, name, *[_signature(part, names) for part in text.parts]
