"""Follows one lemma through the rules, and notes why each rule that didn't apply didn't."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from lexdb.compiler.diagnostics import Location
from lexdb.compiler.fields import Fields
from lexdb.compiler.inheritance.rulebook import FINAL_STAGE
from lexdb.compiler.paradigms.paradigms import Paradigm, ParadigmForm, Refusal
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Lemma
from lexdb.compiler.rules.derived import plain_name
from lexdb.compiler.rules.graph_builder import Slot
from lexdb.compiler.rules.instantiation import fill
from lexdb.compiler.rules.items import Guard, PartialEntry
from lexdb.compiler.rules.running import Failure

if TYPE_CHECKING:
    from lexdb.compiler.compiling import Compiler


class _Obstacle(NamedTuple):
    reason: str
    location: Location


def explain(compiler: "Compiler", use: Lemma) -> Paradigm:
    """The paradigm of a lemma that has one template. Its forms have no IDs yet."""
    structure = compiler.structure(use)
    fields = compiler.parts.fields(use)
    forms: list[ParadigmForm] = []
    refusals: list[Refusal] = []

    def obstacle(result: PartialEntry | Failure) -> _Obstacle | None:
        if isinstance(result, Failure):
            return _Obstacle(result.reason(compiler.book), result.step.statement.location)
        for guard in result.guards:
            if bool(fields[guard.field]) != guard.wanted:
                return _Obstacle(_unmet_guard(guard), guard.statement.location)
        for node in map(result.builder.find, result.builder.slots):
            slot = result.builder.cells[node]
            if not slot.soft and not fill(slot, fields, use, compiler.book).met:
                return _Obstacle(
                    _unmet_slot(slot, fields), result.builder.origins[node] or use.location()
                )
        return None

    def visit(name: str, after: tuple[str, ...], results: Iterator[PartialEntry | Failure]) -> None:
        for result in results:
            if (found := obstacle(result)) is not None:
                refusals.append(Refusal(name, after, found.reason, *found.location[:2]))
            elif isinstance(result, PartialEntry):
                if result.stage == FINAL_STAGE:
                    concept = "".join(fields[result.field_name("concept")])
                    forms.extend(
                        ParadigmForm(phon, made.shape.type, result.rules, None, concept)
                        for made in structure.finish(result.copy())
                        for phon in fields[result.field_name("phon")]
                    )
                for rule in compiler.book.rules_from.get(result.stage, ()):
                    visit(rule.name, result.rules, structure.apply(rule, result))

    visit(structure.name, (), structure.inherit())
    given, distinct = dict(use.fields), tuple(dict.fromkeys(refusals))
    return Paradigm(use.word, structure.name, use.file, use.line, given, tuple(forms), distinct)


def _unmet_guard(guard: Guard) -> str:
    if isinstance(guard.statement, tree.Let):
        return "the lemma has no such form"
    (name, _), values, wanted, _ = guard.statement
    if values:
        return f"its {name} is {'not ' * wanted}{' or '.join(values)}"
    return f"the lemma has no {name}" if wanted else f"the lemma has the field {name}"


def _unmet_slot(slot: Slot, fields: Fields) -> str:
    sides = [f"its {plain_name(f)} ({'|'.join(fields[f])})" for f in slot.fields if fields[f]]
    if slot.allowed:
        sides.append("|".join(sorted(map(str, slot.allowed))))
    return f"{sides[0]} doesn't go with {' and '.join(sides[1:])}"
