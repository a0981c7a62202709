"""Makes a lemma's entries from entry templates, by spelling its forms and filling their slots."""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any, Final, NamedTuple, Protocol

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.fields import Fields
from lexdb.compiler.inheritance.hierarchy import SortHierarchy
from lexdb.compiler.inheritance.rulebook import Rulebook
from lexdb.compiler.reading.tree import Forms, Lemma
from lexdb.compiler.reading.values import amount_of, atom_of
from lexdb.compiler.rules.derived import plain_name
from lexdb.compiler.rules.finishing import EntryTemplate
from lexdb.compiler.rules.graph_builder import Slot
from lexdb.compiler.rules.items import Brought
from lexdb.compiler.rules.structures import Structure
from lexdb.core.nodes import Atom, SlotValue
from lexdb.model import Lexeme, Shape
from lexdb.suggestions import suggest

MAX_ENTRIES: Final = 20_000
_REMEMBERED: Final = 1000
_TEXT_FIELDS: Final = ("lemma", "concept", "phon")


class Sink(Protocol):
    """Where entries go: the writer of a lexicon."""

    def add_shape(self, shape: Shape, /) -> int: ...
    def add_lexeme(self, lexeme: Lexeme, /) -> int: ...
    def add(self, shape: int, lexeme: int, slots: tuple[SlotValue, ...], /) -> None: ...


class Filling(NamedTuple):
    """The value of a slot for one lemma, and whether that meets what the slot allows."""

    value: SlotValue
    met: bool


def fill(slot: Slot, fields: Fields, lemma: Lemma, book: Rulebook) -> Filling:
    """Work out the value of a slot from a lemma's fields."""
    own, common, sorts = None, slot.allowed, book.sorts
    for field in slot.fields:
        if not (forms := fields[field]):
            continue
        name = plain_name(field)
        atoms: frozenset[Atom] = frozenset(forms if name in _TEXT_FIELDS else map(atom_of, forms))
        if slot.sorts == 2 and sorts.parents:
            atoms = frozenset([_sort(form, sorts, lemma, name) for form in forms])
        if slot.sorts:
            atoms = sorts.expand(atoms)
        elif slot.feature:
            book.features.check_values(slot.feature, atoms, lemma.location(name))
            atoms = book.features.expand(slot.feature, atoms)
        own = own or atoms
        common = atoms if common is None else common & atoms
    atoms_left = common or own
    value = next(iter(atoms_left)) if atoms_left and len(atoms_left) == 1 else atoms_left
    return Filling(value, common is None or bool(common))


def _sort(form: str, sorts: SortHierarchy, lemma: Lemma, field: str) -> str:
    for name in (form, form.lower()):
        if name in sorts.parents:
            return name
    raise CompileError(
        lemma.location(field), f"unknown sort '{form}' in {field}", suggest(form, sorts.parents)
    )


class _Instance(NamedTuple):
    shape: int
    phon: str  # the field that holds it
    pick: Callable[[list[SlotValue]], tuple[SlotValue, ...]]  # the other slots, from all values


class _InstanceList(NamedTuple):
    instances: list[_Instance]
    brings: list[Brought]
    drawable: set[str]  # the templates and rules of its entries with a weight, until they are noted


class _TemplateSet:
    """The entry templates of the lemmas that meet the same guards, and their distinct slots."""

    def __init__(self, entry_templates: list[EntryTemplate]) -> None:
        # Of entries that turn out equal the writer keeps the first, which should be the likeliest.
        self.entry_templates = sorted(
            entry_templates, key=lambda m: -m.shape.weight if m.shape.share else 0
        )
        self.slots = list(
            dict.fromkeys(s for m in entry_templates for s in (*m.slots[1:], *m.tests))
        )
        self.concepts = list(
            dict.fromkeys(entry_template.slots[1].fields[0] for entry_template in entry_templates)
        )
        self.readers: list[tuple[Callable[[Fields], Any], dict[Any, Filling]]] = []
        self.runs: dict[tuple[int, ...], _InstanceList] = {}


class Instantiator:
    """Sends the entries of lemmas to a sink."""

    def __init__(self, sink: Sink, book: Rulebook, diagnostics: Diagnostics) -> None:
        self._sink = sink
        self._diagnostics = diagnostics
        self._book = book
        self._plans: dict[tuple[Structure, tuple[bool, ...]], _TemplateSet] = {}
        self._fillings: dict[Slot, dict[Any, Filling]] = {}
        self._numbers: dict[tuple[int, bool], int] = {}
        #: The templates and rules of the entries that the generator can draw.
        self.drawn: set[str] = set()
        #: The words that entries need, each with its template, and the statement that says so.
        self.brought: dict[tuple[str, str], Location] = {}
        #: The concepts that differ from the words of their lemmas.
        self.concepts: set[str] = set()

    def instantiate(self, structure: Structure, lemma: Lemma, fields: Fields, file: str) -> int:
        """Send a lemma's entries, and return how many there are."""
        plan = self._plan(structure, lemma, fields)
        for concept in plan.concepts:
            if len(fields[concept]) != 1:
                raise CompileError(
                    lemma.location("concept"), "a lemma has one concept", "use a line for each"
                )
            if fields[concept][0] != lemma.word:
                self.concepts.update(fields[concept])
        values: list[SlotValue] = []
        unmet: tuple[int, ...] = ()
        for read, known in plan.readers:
            filling = known.get(key := read(fields))
            if filling is None:
                if len(known) >= _REMEMBERED:
                    known.clear()
                reported = self._diagnostics.reported
                filling = fill(plan.slots[len(values)], fields, lemma, self._book)
                if self._diagnostics.reported == reported:  # or each lemma gets its own warning
                    known[key] = filling
            if not filling[1]:
                unmet += (len(values),)
            values.append(filling[0])

        instances, brings, drawable = plan.runs.get(unmet) or self._prepare(plan, unmet)
        if not instances:
            return 0
        weight = _weight(lemma, fields["weight"])
        if drawable and weight:
            self.drawn |= drawable
            drawable.clear()
        lexeme = self._sink.add_lexeme(
            Lexeme(lemma.word, weight, file, lemma.line, lemma.gloss, lemma.note)
        )
        add, count = self._sink.add, 0
        for shape, phon, pick in instances:
            for form in fields[phon]:
                if not form.isalpha() and form != " ".join(form.split()):
                    hint = "no text would parse as it; put one plain space between its words"
                    raise CompileError(
                        lemma.location(), f"the form {form!r} has stray white space", hint
                    )
                add(shape, lexeme, (form, *pick(values)))
                count += 1
        if count > MAX_ENTRIES:
            raise CompileError(
                lemma.location(), f"'{lemma.word}' gives more than {MAX_ENTRIES} entries"
            )
        for brought in brings:
            for word in fields[brought.field]:
                self.brought.setdefault((word, brought.template), brought.location)
        return count

    def _plan(self, structure: Structure, lemma: Lemma, fields: Fields) -> _TemplateSet:
        read = fields.__getitem__
        plan = self._plans.get((structure, tuple(map(bool, map(read, structure.guarded)))))
        if plan is None:
            plan = _TemplateSet(structure.entry_templates(fields, lemma.location("template")))
            plan.readers = [
                (itemgetter(*slot.fields), self._fillings.setdefault(slot, {}))
                for slot in plan.slots
            ]
            if len(self._plans) >= 5 * _REMEMBERED:
                self._plans.clear()
            self._plans[structure, tuple(map(bool, map(read, structure.guarded)))] = plan
        return plan

    def _prepare(self, plan: _TemplateSet, unmet: tuple[int, ...]) -> _InstanceList:
        """Choose the shapes for the lemmas whose fields clash with the `unmet` slots."""
        failed = {plan.slots[index] for index in unmet}
        position = {slot: index for index, slot in enumerate(plan.slots)}
        instances = []
        brings: dict[Brought, None] = {}
        drawable: set[str] = set()
        for entry_template in plan.entry_templates:
            own = (
                failed.intersection((*entry_template.slots, *entry_template.tests))
                if failed
                else ()
            )
            if all(slot.soft for slot in own):
                pick = _picker([position[slot] for slot in entry_template.slots[1:]])
                instances.append(
                    _Instance(
                        self._number(entry_template, bool(own)),
                        entry_template.slots[0].fields[0],
                        pick,
                    )
                )
                brings.update(dict.fromkeys(entry_template.brings))
                if not own and entry_template.shape.weight and entry_template.shape.share:
                    drawable.update(entry_template.shape.templates, entry_template.shape.rules)
        plan.runs[unmet] = _InstanceList(instances, list(brings), drawable)
        return plan.runs[unmet]

    def _number(self, entry_template: EntryTemplate, weightless: bool) -> int:
        # A structure keeps its entry templates for the whole build, so their ids are stable.
        key = id(entry_template), weightless
        if key not in self._numbers:
            shape = (
                entry_template.shape._replace(weight=0.0) if weightless else entry_template.shape
            )
            self._numbers[key] = self._sink.add_shape(shape)
        return self._numbers[key]


def _picker(positions: Sequence[int]) -> Callable[[list[SlotValue]], Any]:
    if len(positions) == 1:
        return itemgetter(slice(positions[0], positions[0] + 1))
    return itemgetter(*positions)


def _weight(lemma: Lemma, forms: Forms) -> float:
    if not forms:
        return 1.0
    if len(forms) > 1 or (weight := amount_of(forms[0])) is None:
        message = f"'{'|'.join(forms)}' is no weight"
        raise CompileError(lemma.location("weight"), message, "write a number from 0 up")
    return weight
