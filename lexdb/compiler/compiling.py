"""The compiler: from sources to entries."""

import contextlib
import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Final, TypeAlias

from lexdb.compiler.checks.declared import check_declared
from lexdb.compiler.checks.references import check_references
from lexdb.compiler.checks.review import Review
from lexdb.compiler.checks.survey import Survey, Surveyed
from lexdb.compiler.declarations.facts import FactCollector, write_facts
from lexdb.compiler.declarations.grammar import definitions_of, grammar_of
from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location, SourceError
from lexdb.compiler.fields import Fields
from lexdb.compiler.guesses import Guesses
from lexdb.compiler.incremental.traces import (
    BuildTrace,
    IncompleteUpdate,
    WordTrace,
)
from lexdb.compiler.inheritance.changes import changed
from lexdb.compiler.inheritance.lemma_index import Headword, LemmaIndex
from lexdb.compiler.inheritance.lemmas import Resolver
from lexdb.compiler.inheritance.rulebook import Rulebook, field_names
from lexdb.compiler.paradigms.explaining import explain
from lexdb.compiler.paradigms.paradigms import Refusal
from lexdb.compiler.reading.imported import encode_lemmas
from lexdb.compiler.reading.rankings import ranking_of
from lexdb.compiler.reading.sources import (
    FACTS,
    GRAMMAR,
    IMPORTED,
    WORD_LISTS,
    Source,
    base_records,
    declaring_files,
    gather,
    is_bundled,
    restore,
)
from lexdb.compiler.reading.tree import Field, Forms, Lemma, Template, is_about_lemma
from lexdb.compiler.reading.word_lists import ACTION, read_word_list
from lexdb.compiler.rules.finishing import Finisher
from lexdb.compiler.rules.instantiation import Sink
from lexdb.compiler.rules.running import Failure
from lexdb.compiler.rules.structures import Structure
from lexdb.compiler.word_compiler import WordCompiler
from lexdb.compiler.word_parts import WordParts
from lexdb.knowledge import Fact
from lexdb.model import Definition

if TYPE_CHECKING:
    from lexdb.compiler.incremental.updates import Update

#: Called with what is being done, how much of it is done, and how much there is if that is known.
Progress: TypeAlias = Callable[[str, int, int | None], None]

_REPORT_EVERY: Final = 100


class Compiler:
    """The sources of a build, read and ready to be compiled.

    Errors are collected, so that one run reports them all. `compile`, `check` and the methods
    that ask about the grammar raise them as a SourceError.
    """

    def __init__(self, sources: Iterable[str | os.PathLike[str]] | Mapping[str, bytes]) -> None:
        """Read sources from their paths, or those that a lexicon keeps."""
        self._diagnostics = Diagnostics()
        #: The files, under the names that the lexicon keeps.
        self.sources = (
            restore(sources, self._diagnostics)
            if isinstance(sources, Mapping)
            else gather(sources, self._diagnostics)
        )
        self._brings_in_turn = False  # whether a lemma that was brought brings another
        #: The forms that rules had to guess for word lists. They are complete after `compile`.
        self.guesses = Guesses()
        #: The labels of the files that get warnings about their grammar: those of this build.
        self.reviewed = {
            source.label
            for source in self.sources.values()
            if source.layer == 0 and source.suffix in (GRAMMAR, *WORD_LISTS)
        }
        self._names = {source.label: name for name, source in self.sources.items()}
        self._layers = {source.label: source.layer for source in self.sources.values()}
        written = [each for source in self.sources.values() for each in source.declarations]
        declarations = changed(written, self.layer_of, self._diagnostics)
        templates = [each for each in declarations if isinstance(each, Template)]
        #: The lemmas of all sources, by word.
        self.index = LemmaIndex(templates, self.layer_of, self._diagnostics)
        self.index.add(each for each in written if is_about_lemma(each))
        fields = field_names(declarations)
        self._facts = FactCollector(fields, self._diagnostics)
        # The bundled Dutch has an inner field `action`, which must not take that column's place.
        own = [s for name, s in self.sources.items() if not is_bundled(name)]
        if ACTION not in field_names(each for source in own for each in source.declarations):
            fields -= {ACTION}
        #: The fields that a word list can have.
        self.columns = fields = fields | self._facts.fields
        add_rows = self.index.add if ACTION in fields else self.index.add_rows
        for source in self.sources.values():
            if source.suffix in WORD_LISTS:
                add_rows(read_word_list(source, fields, self._diagnostics))
            elif source.suffix == IMPORTED:
                self.index.imports.add(source)

        declaring = declaring_files(self.sources.values())
        self.book = Rulebook(declarations, self.index.find, self._diagnostics, declaring)
        check_references(self.book, self._diagnostics)
        if self.book.features.declared:
            check_declared(self.book)
        self.grammar = grammar_of(self.book, self._diagnostics)
        kept = {name: source.data for name, source in self.sources.items()}
        if bases := base_records(kept, self._diagnostics):
            about = {**self.grammar.about, "built_on": "\n".join(b.description for b in bases)}
            self.grammar = self.grammar._replace(about=about)
        self._facts.declare(declarations, self.grammar.sorts)
        self.ranking = ranking_of(self.sources.values(), self._diagnostics)
        self.resolver = Resolver(self.book.templates, self.index.find)
        self._finisher = Finisher(self.book)
        self._structures: dict[tuple[str, tuple[Location, ...]], Structure] = {}
        self._failed: set[str] = set()  # templates whose statements don't go together
        #: Gives lemmas their fields, which may depend on the lemmas of their parts.
        self.parts = WordParts(self._written, self.structure, self.file_name)
        self._sound: bool | None = None  # whether the grammar has no errors, once that is known
        #: After `compile`, what it noted of each word that has a trace.
        self.traces: dict[str, WordTrace] = {}

    @property
    def diagnostics(self) -> Diagnostics:
        """The errors and warnings found so far."""
        return self._diagnostics

    def check(self) -> None:
        """Raise a SourceError if the grammar has any error."""
        self._try_templates(self.book.templates)
        self._diagnostics.check()

    # Questions about the grammar

    def lemmas(self, word: str) -> list[Lemma]:
        """What the sources define for a word: a lemma for each of its templates."""
        with self._asking():
            return self._written(word)

    def _written(self, word: str) -> list[Lemma]:
        return [use for lemma in self.index.find(word) for use in self.resolver.uses(lemma)]

    def imported(self, word: str) -> list[Lemma]:
        """The imported lemmas of a word, such as those from Alpino: one for each template."""
        found = [each.lemma for each in self.index.find_all(word) if each.imported]
        with self._asking():
            return [use for lemma in found for use in self.resolver.uses(lemma)]

    def lineage(self, template: str) -> tuple[str, ...]:
        """A template, or several joined by "+", and all their ancestors."""
        return self._asked(template).lineage

    def accepted_fields(self, template: str) -> frozenset[str]:
        """The fields that a lemma of this template may give."""
        return self._asked(template).accepted

    def fields(self, template: str, word: str, /, **given: str) -> Mapping[str, Forms]:
        """The fields that a word has with a template. Each is a tuple of alternatives."""
        forms = {
            name: tuple(text.split("|")) if text != "-" else () for name, text in given.items()
        }
        defaults = self._asked(template).defaults.evaluators
        return Fields({**forms, "lemma": (word,)}, defaults, self.parts.look_up)

    def spell(self, function: str, word: str) -> Forms:
        """What a spelling function or a table's column makes of a word."""
        with self._asking():
            return self.book.speller.functions[function](word, Fields({"lemma": (word,)}, {}))

    def _asked(self, template: str) -> Structure:
        self.check()
        if (template, ()) in self._structures:
            return self._structures[template, ()]
        with self._asking():
            return self.structure(self.resolver.uses(Lemma("", (template,), {}, template, 0))[0])

    @contextlib.contextmanager
    def _asking(self) -> Iterator[None]:
        self.check()
        try:
            yield
        except CompileError as error:
            raise SourceError([error.diagnostic]) from None

    # Compiling

    def add(self, lemmas: Iterable[Lemma], name: str = "added") -> None:
        """Take in lemmas from a program. One that gives no entry counts as `barren`."""
        self.index.imports.add(self._keep(name + IMPORTED, encode_lemmas(lemmas)))

    def add_facts(self, facts: Iterable[Fact], name: str = "added") -> None:
        """Take in facts about words from a program."""
        self._keep(name + FACTS, write_facts(facts))

    def _keep(self, name: str, data: bytes) -> Source:
        while name in self.sources:
            name = "more-" + name
        self.sources[name] = Source(Path(name), name, data)
        return self.sources[name]

    @property
    def facts(self) -> set[Fact]:
        """The facts about words. They are complete after `compile`."""
        return self._facts.facts

    @property
    def barren(self) -> int:
        """After `compile`, how many of the added lemmas gave no entry."""
        return sum(trace.barren for trace in self.traces.values())

    @property
    def settings(self) -> str:
        """The properties of the grammar that every entry depends on, as a text to compare."""
        statements = [each for rule in self.book.rules.values() for each in rule.statements]
        fields = [(s.name, s.allowed, s.required) for s in statements if isinstance(s, Field)]
        reserved = sorted(self._facts.fields), ACTION in self.columns
        return repr((fields, reserved, self._finisher.own_order))

    def trace(self) -> BuildTrace | None:
        """After `compile`, what a later build needs to start from this one, if it can."""
        if self._brings_in_turn:
            return None
        arguments = tuple(sorted(self.book.argument_names))
        return BuildTrace(self.settings, arguments, dict(sorted(self.traces.items())))

    def compile(
        self, sink: Sink, progress: Progress | None = None, update: "Update | None" = None
    ) -> list[Definition]:
        """Send all entries to a sink, or those of an update, and return the templates and rules.

        Raises:
            IncompleteUpdate: the update has been widened, and must be compiled into a new sink.
        """
        self._try_templates(update.templates if update else self.book.templates)
        self._facts.read(source for source in self.sources.values() if source.suffix == FACTS)
        survey = Survey(sink)
        words = WordCompiler(
            self, survey if self.reviewed else sink, self._facts, bool(self._sound)
        )
        self.guesses, self.traces = words.guesses, words.traces
        headwords: Iterable[Headword] = self.index
        if update:
            headwords = map(self.index.headword, sorted(update.words))
            for word in update.traces.keys() - update.words:
                words.carry(word, update.traces[word])
        done = reported = 0
        for headword in headwords:
            done += words.compile(headword)
            if progress is not None and done >= reported + _REPORT_EVERY:
                progress("Compiling", reported := done, None if update else len(self.index))
        words.bring(update.words if update else None)
        self._brings_in_turn = words.brings_in_turn
        self.check()
        if update and update.widen(self.traces):
            raise IncompleteUpdate
        self.guesses.report(self._diagnostics)
        if self.reviewed:
            self._review(survey.shapes, words.samples.values(), update)
        # The writer works out which of the carried entries can be drawn.
        drawn = {*self.book.templates, *self.book.rules} if update else words.instantiator.drawn
        return definitions_of(self.book, drawn, self._names)

    def _review(
        self, shapes: list[Surveyed], samples: Iterable[Lemma], update: "Update | None"
    ) -> None:
        """Warn of what looks like a mistake in the grammar."""

        def refusals() -> Iterator[Refusal]:
            for use in samples:
                yield from explain(self, use).refusals

        labels = {name: label for label, name in self._names.items()}
        sheets = {label for label in self._names if label.rpartition("[")[0] in self.reviewed}
        review = Review(self.book, self.reviewed | sheets, labels, self._diagnostics)
        review.check_statements()
        if update:
            if not review.may_warn(shapes, update.known_atoms(self.traces)):
                return
            shapes = [*shapes, *update.carried()]
        review.check_entries(shapes, self.grammar, refusals)

    def structure(self, use: Lemma) -> Structure:
        """The structure of a lemma that has one template."""
        key = use.templates[0], tuple([own.location for own in use.own])
        structure = self._structures.get(key)
        if structure is None:
            structure = self._structures[key] = self._structure(key[0].split("+"), use.own)
        return structure

    def _structure(self, names: list[str], own: tuple[Template, ...] = ()) -> Structure:
        structure = Structure(self.book, self._finisher, tuple(names), own, self._diagnostics)
        structure.damaged |= not self._failed.isdisjoint(structure.lineage)
        return structure

    def _try_templates(self, names: Collection[str]) -> None:
        """Look once for clashes in templates, parents first, whether or not a lemma has them."""
        if self._sound is not None:
            return
        self._structures.clear()  # they don't know yet which templates fail
        known = sorted(self.book.templates.keys() & names)
        for name in sorted(known, key=lambda name: len(self.book.lineages[name])):
            try:
                structure = self._structure([name])
                structure.damaged = not self._failed.isdisjoint(structure.lineage)
                if isinstance(result := next(structure.inherit(lenient=True)), Failure):
                    structure.report(result, self.book.templates[name].location)
                    self._failed.add(name)
            except CompileError as error:
                self._diagnostics.add(*error.diagnostic)
                self._failed.add(name)
        self._sound = not self._diagnostics

    def layer_of(self, label: str) -> int:
        """The layer of a file, or of a sheet. What a program adds is in the top one."""
        layer = self._layers.get(label)
        return self._layers.get(label.rpartition("[")[0], 0) if layer is None else layer

    def file_name(self, label: str) -> str:
        """The name that the lexicon keeps for a file, or for a sheet: `words.xlsx[nouns]`."""
        if label not in self._names:
            book, bracket, sheet = label.rpartition("[")
            self._names[label] = self._names.get(book, book) + bracket + sheet
        return self._names[label]
