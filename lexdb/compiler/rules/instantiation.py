"""Stamps out a lemma's entries from the moulds of its structure: spelling and slots only."""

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
from lexdb.graph.nodes import Atom, SlotValue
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
    """The value of a slot for one lemma. If it isn't `met`, that is the lemma's own value."""

    value: SlotValue
    met: bool


def fill(slot: Slot, fields: Fields, lemma: Lemma, book: Rulebook) -> Filling:
    """What a lemma's fields make of a slot."""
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
            book.features.check_values(slot.feature, atoms, lemma.place(name))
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
        lemma.place(field), f"unknown sort '{form}' in {field}", suggest(form, sorts.parents)
    )


class _Stamp(NamedTuple):
    shape: int
    phon: str  # the field that holds it
    pick: Callable[[list[SlotValue]], tuple[SlotValue, ...]]  # the other slots, from all values


class _Run(NamedTuple):
    stamps: list[_Stamp]
    brings: list[Brought]
    drawable: set[str]  # the templates and rules of its entries with a weight, until they are noted


class _Plan:
    """The moulds of the lemmas that meet the same guards, and their distinct slots."""

    def __init__(self, moulds: list[EntryTemplate]) -> None:
        # Of entries that turn out equal the writer keeps the first, which should be the likeliest.
        self.moulds = sorted(moulds, key=lambda m: -m.shape.weight if m.shape.share else 0)
        self.slots = list(dict.fromkeys(s for m in moulds for s in (*m.slots[1:], *m.tests)))
        self.concepts = list(dict.fromkeys(mould.slots[1].fields[0] for mould in moulds))
        self.readers: list[tuple[Callable[[Fields], Any], dict[Any, Filling]]] = []
        self.runs: dict[tuple[int, ...], _Run] = {}


class Stamper:
    """Sends the entries of lemmas to a sink."""

    def __init__(self, sink: Sink, book: Rulebook, diagnostics: Diagnostics) -> None:
        self._sink = sink
        self._diagnostics = diagnostics
        self._book = book
        self._plans: dict[tuple[Structure, tuple[bool, ...]], _Plan] = {}
        self._fillings: dict[Slot, dict[Any, Filling]] = {}
        self._numbers: dict[tuple[int, bool], int] = {}
        #: The templates and rules of the entries that the generator can draw.
        self.drawn: set[str] = set()
        #: The words that entries need, each with its template, and the statement that says so.
        self.brought: dict[tuple[str, str], Location] = {}
        #: The concepts that differ from the words of their lemmas.
        self.concepts: set[str] = set()

    def stamp(self, structure: Structure, lemma: Lemma, fields: Fields, file: str) -> int:
        """Send a lemma's entries, and return how many there are."""
        plan = self._plan(structure, lemma, fields)
        for concept in plan.concepts:
            if len(fields[concept]) != 1:
                raise CompileError(
                    lemma.place("concept"), "a lemma has one concept", "use a line for each"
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

        stamps, brings, drawable = plan.runs.get(unmet) or self._prepare(plan, unmet)
        if not stamps:
            return 0
        weight = _weight(lemma, fields["weight"])
        if drawable and weight:
            self.drawn |= drawable
            drawable.clear()
        lexeme = self._sink.add_lexeme(
            Lexeme(lemma.word, weight, file, lemma.line, lemma.gloss, lemma.note)
        )
        add, count = self._sink.add, 0
        for shape, phon, pick in stamps:
            for form in fields[phon]:
                if not form.isalpha() and form != " ".join(form.split()):
                    hint = "no text would parse as it; put one plain space between its words"
                    raise CompileError(
                        lemma.place(), f"the form {form!r} has stray white space", hint
                    )
                add(shape, lexeme, (form, *pick(values)))
                count += 1
        if count > MAX_ENTRIES:
            raise CompileError(
                lemma.place(), f"'{lemma.word}' gives more than {MAX_ENTRIES} entries"
            )
        for brought in brings:
            for word in fields[brought.field]:
                self.brought.setdefault((word, brought.template), brought.place)
        return count

    def _plan(self, structure: Structure, lemma: Lemma, fields: Fields) -> _Plan:
        read = fields.__getitem__
        plan = self._plans.get((structure, tuple(map(bool, map(read, structure.guarded)))))
        if plan is None:
            plan = _Plan(structure.moulds(fields, lemma.place("template")))
            plan.readers = [
                (itemgetter(*slot.fields), self._fillings.setdefault(slot, {}))
                for slot in plan.slots
            ]
            if len(self._plans) >= 5 * _REMEMBERED:
                self._plans.clear()
            self._plans[structure, tuple(map(bool, map(read, structure.guarded)))] = plan
        return plan

    def _prepare(self, plan: _Plan, unmet: tuple[int, ...]) -> _Run:
        """The stamps of a plan for the lemmas that fail to meet some of its slots."""
        failed = {plan.slots[index] for index in unmet}
        position = {slot: index for index, slot in enumerate(plan.slots)}
        stamps = []
        brings: dict[Brought, None] = {}
        drawable: set[str] = set()
        for mould in plan.moulds:
            own = failed.intersection((*mould.slots, *mould.tests)) if failed else ()
            if all(slot.soft for slot in own):
                pick = _picker([position[slot] for slot in mould.slots[1:]])
                stamps.append(
                    _Stamp(self._number(mould, bool(own)), mould.slots[0].fields[0], pick)
                )
                brings.update(dict.fromkeys(mould.brings))
                if not own and mould.shape.weight and mould.shape.share:
                    drawable.update(mould.shape.templates, mould.shape.rules)
        plan.runs[unmet] = _Run(stamps, list(brings), drawable)
        return plan.runs[unmet]

    def _number(self, mould: EntryTemplate, weightless: bool) -> int:
        # A structure keeps its moulds for the whole build, so their identities are stable.
        key = id(mould), weightless
        if key not in self._numbers:
            shape = mould.shape._replace(weight=0.0) if weightless else mould.shape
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
        raise CompileError(lemma.place("weight"), message, "write a number from 0 up")
    return weight
