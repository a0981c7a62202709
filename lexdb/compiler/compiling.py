"""The compiler: from sources to entries."""

import contextlib
import itertools
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Final, TypeAlias

from lexdb.compiler.checks.declared import check_declared
from lexdb.compiler.checks.references import check_references
from lexdb.compiler.checks.review import Review
from lexdb.compiler.checks.survey import Survey
from lexdb.compiler.declarations.facts import FactCollector, write_facts
from lexdb.compiler.declarations.grammar import definitions_of, grammar_of
from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location, SourceError
from lexdb.compiler.fields import Fields
from lexdb.compiler.guesses import Guesses
from lexdb.compiler.inheritance.changes import changed
from lexdb.compiler.inheritance.lemma_index import LemmaIndex
from lexdb.compiler.inheritance.lemmas import Resolver
from lexdb.compiler.inheritance.rulebook import Rulebook, field_names
from lexdb.compiler.paradigms.explaining import explain
from lexdb.compiler.paradigms.paradigms import Refusal
from lexdb.compiler.reading.imported import encode_lemmas
from lexdb.compiler.reading.sources import (
    FACTS,
    GRAMMAR,
    IMPORTED,
    WORD_LISTS,
    Source,
    base_records,
    declaring_files,
    gather,
    restore,
)
from lexdb.compiler.reading.tree import Forms, Lemma, Template, is_about_lemma
from lexdb.compiler.reading.word_lists import ACTION, read_word_list
from lexdb.compiler.rules.finishing import Finisher
from lexdb.compiler.rules.instantiation import Sink, Stamper
from lexdb.compiler.rules.running import Failure
from lexdb.compiler.rules.structures import Structure
from lexdb.compiler.word_parts import WordParts
from lexdb.knowledge import Fact
from lexdb.model import Definition
from lexdb.suggestions import suggest

#: Called with what is being done, how much of it is done, and how much there is if that is known.
Progress: TypeAlias = Callable[[str, int, int | None], None]

MAX_BRINGING: Final = 10
_REPORT_EVERY: Final = 100


class Compiler:
    """The sources of a build, read and ready to be compiled.

    Diagnostics pile up, so that one run reports them all: `compile` and `check` raise them, and so
    does every question about the grammar.
    """

    def __init__(self, sources: Iterable[str | os.PathLike[str]] | Mapping[str, bytes]) -> None:
        """Read sources from their paths, or those that a lexicon keeps."""
        self._mistakes = Diagnostics()
        #: The files, under the names that the lexicon keeps.
        self.sources = (
            restore(sources, self._mistakes)
            if isinstance(sources, Mapping)
            else gather(sources, self._mistakes)
        )
        #: How many of the added lemmas gave no entry.
        self.barren = 0
        #: The forms that rules had to guess for word lists. They are complete after `compile`.
        self.guesses = Guesses()
        #: The labels of the files that get warnings about their grammar: those of this build.
        self.reviewed = {
            source.label
            for source in self.sources.values()
            if source.layer == 0 and source.suffix in (GRAMMAR, *WORD_LISTS)
        }
        self._samples: dict[Structure, Lemma] = {}  # the first lemma of each structure
        self._names = {source.label: name for name, source in self.sources.items()}
        self._layers = {source.label: source.layer for source in self.sources.values()}
        written = [each for source in self.sources.values() for each in source.declarations]
        declarations = changed(written, self._layer_of, self._mistakes)
        templates = [each for each in declarations if isinstance(each, Template)]
        #: The lemmas of all sources, by word.
        self.index = LemmaIndex(templates, self._layer_of, self._mistakes)
        self.index.add(each for each in written if is_about_lemma(each))
        fields = field_names(declarations)
        self._facts = FactCollector(fields, self._mistakes)
        fields |= self._facts.fields
        add_rows = self.index.add if ACTION in fields else self.index.add_rows
        for source in self.sources.values():
            if source.suffix in WORD_LISTS:
                add_rows(read_word_list(source, fields, self._mistakes))
            elif source.suffix == IMPORTED:
                self.index.imports.add(source)

        declaring = declaring_files(self.sources.values())
        self.book = Rulebook(declarations, self.index.find, self._mistakes, declaring)
        check_references(self.book, self._mistakes)
        if self.book.features.declared:
            check_declared(self.book)
        self.grammar = grammar_of(self.book, self._mistakes)
        if bases := base_records(self.sources, self._mistakes):
            about = {**self.grammar.about, "built_on": "\n".join(b.description for b in bases)}
            self.grammar = self.grammar._replace(about=about)
        self._facts.declare(declarations, self.grammar.sorts)
        self._resolver = Resolver(self.book.templates, self.index.find)
        self._finisher = Finisher(self.book)
        self._structures: dict[tuple[str, tuple[Location, ...]], Structure] = {}
        self._failed: set[str] = set()  # templates whose statements don't go together
        #: Gives lemmas their fields, which may depend on the lemmas of their parts.
        self.parts = WordParts(self._written, self.structure, self._file_name)
        self._try_templates()
        self._sound = not self._mistakes

    @property
    def diagnostics(self) -> Diagnostics:
        """The errors and warnings found so far."""
        return self._mistakes

    def check(self) -> None:
        """Raise the mistakes found so far, if any."""
        self._mistakes.check()

    # Questions about the grammar

    def lemmas(self, word: str) -> list[Lemma]:
        """What the sources define for a word: a lemma for each of its templates."""
        with self._asking():
            return self._written(word)

    def _written(self, word: str) -> list[Lemma]:
        return [use for lemma in self.index.find(word) for use in self._resolver.uses(lemma)]

    def imported(self, word: str) -> list[Lemma]:
        """Likewise, what a program added to an earlier build whose sources these are."""
        found = [each.lemma for each in self.index.find_all(word) if each.imported]
        with self._asking():
            return [use for lemma in found for use in self._resolver.uses(lemma)]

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
            return self.structure(self._resolver.uses(Lemma("", (template,), {}, template, 0))[0])

    @contextlib.contextmanager
    def _asking(self) -> Iterator[None]:
        self.check()
        try:
            yield
        except CompileError as fault:
            raise SourceError([fault.mistake]) from None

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

    def compile(self, sink: Sink, progress: Progress | None = None) -> list[Definition]:
        """Send all entries to a sink, and return the templates and rules."""
        self._facts.read(source for source in self.sources.values() if source.suffix == FACTS)
        survey = Survey(sink)
        stamper = Stamper(survey if self.reviewed else sink, self.book)
        done = reported = 0
        for headword in self.index:
            lemmas = self.index.lemmas(headword)
            uses = [(use, each.imported) for each in lemmas for use in self._uses(each.lemma)]
            if len(uses) > 1:
                # IDs follow this order, so it mustn't depend on where things are written.
                uses.sort(key=lambda pair: (pair[0].templates, sorted(pair[0].fields.items())))
            for use, added in uses:
                self._stamp(stamper, use, added)
            for each in lemmas:
                self._facts.note(each.lemma)
            done += len(lemmas)
            if progress is not None and done >= reported + _REPORT_EVERY:
                progress("Compiling", reported := done, len(self.index))
        self._bring(stamper)
        self.check()
        self.guesses.report(self._mistakes)
        if self.reviewed:
            self._review(survey)
        return definitions_of(self.book, stamper.drawn, self._names)

    def _review(self, survey: Survey) -> None:
        """Warn of what looks like a mistake in the grammar."""

        def refusals() -> Iterator[Refusal]:
            for use in self._samples.values():
                yield from explain(self, use).refusals

        labels = {name: label for label, name in self._names.items()}
        sheets = {label for label in self._names if label.rpartition("[")[0] in self.reviewed}
        review = Review(self.book, self.reviewed | sheets, labels, self._mistakes)
        review.check_statements()
        review.check_entries(survey.shapes, self.grammar, refusals)

    def structure(self, use: Lemma) -> Structure:
        """The structure of a lemma that has one template."""
        key = use.templates[0], tuple([own.place for own in use.own])
        structure = self._structures.get(key)
        if structure is None:
            structure = self._structures[key] = self._structure(key[0].split("+"), use.own)
        return structure

    def _structure(self, names: list[str], own: tuple[Template, ...] = ()) -> Structure:
        structure = Structure(self.book, self._finisher, tuple(names), own, self._mistakes)
        structure.damaged |= not self._failed.isdisjoint(structure.lineage)
        return structure

    def _try_templates(self) -> None:
        """Look for clashes in every template, parents first, whether or not a lemma has it."""
        for name in sorted(self.book.templates, key=lambda name: len(self.book.lineages[name])):
            try:
                structure = self._structure([name])
                structure.damaged = not self._failed.isdisjoint(structure.lineage)
                if isinstance(result := next(structure.inherit(lenient=True)), Failure):
                    structure.report(result, self.book.templates[name].place)
                    self._failed.add(name)
            except CompileError as fault:
                self._mistakes.add(*fault.mistake)
                self._failed.add(name)

    def _uses(self, lemma: Lemma) -> list[Lemma]:
        try:
            uses = self._resolver.uses(lemma)
            structures = [self.structure(use) for use in uses]
        except CompileError as fault:
            self._mistakes.add(*fault.mistake)
            return []
        accepted = structures[0].accepted
        if len(structures) > 1:
            accepted = accepted.union(*[structure.accepted for structure in structures])
        if not accepted.issuperset(lemma.fields) and not any(s.damaged for s in structures):
            for name in lemma.fields.keys() - accepted - self._facts.fields:
                hint = suggest(name, accepted, f"it has {', '.join(sorted(accepted))}")
                message = f"{', '.join(lemma.templates)} has no field '{name}'"
                self._mistakes.add(lemma.place(name), message, hint)
        return uses

    def _stamp(self, stamper: Stamper, use: Lemma, added: bool) -> None:
        structure = self.structure(use)
        if structure.removed:
            self._warn_of_removed(use, structure)
        if structure.abandoned or structure.removed:
            return
        try:
            fields = self.parts.fields(use)
            for name in structure.required:
                if not fields[name] and name not in use.fields:
                    message = f"'{use.word}' needs the field '{name}'"
                    raise CompileError(use.place(name), message, f"{structure.name} requires it")
            if stamper.stamp(structure, use, fields, self._file_name(use.file)):
                self.guesses.note(use, fields)
                self._samples.setdefault(structure, use)
                return
            if added:
                self.barren += 1
            elif self._sound and not structure.damaged and not structure.flawed:
                hint = "check its spelling and its fields against the template"
                raise CompileError(
                    use.place(), f"'{use.word}' gives no entry as {structure.name}", hint
                )
        except CompileError as fault:
            self._mistakes.add(*fault.mistake)
        except RecursionError:
            if self._sound:
                hint = "a spelling that calls itself needs a case that doesn't"
                self._mistakes.add(use.place(), f"the spelling of '{use.word}' never ends", hint)

    def _warn_of_removed(self, use: Lemma, structure: Structure) -> None:
        """Warn of a lemma that this build adds to a template that a base has switched off."""
        for name in structure.lineage:
            removal = self.book.templates[name].removed
            if removal and self._layer_of(removal.file) < self._layer_of(use.file) == 0:
                message = f"'{use.word}' gives no entry, as '{name}' was removed at {removal}"
                self._mistakes.warn(use.place(), message, "replace that template")

    def _layer_of(self, label: str) -> int:
        """The layer of a file, or of a sheet. What a program adds is in the top one."""
        layer = self._layers.get(label)
        return self._layers.get(label.rpartition("[")[0], 0) if layer is None else layer

    def _file_name(self, label: str) -> str:
        """The name that the lexicon keeps for a file, or for a sheet: `words.xlsx[nouns]`."""
        if label not in self._names:
            book, bracket, sheet = label.rpartition("[")
            self._names[label] = self._names.get(book, book) + bracket + sheet
        return self._names[label]

    def _bring(self, stamper: Stamper) -> None:
        """Add the lemmas that entries need, unless the sources have them."""
        seen: set[tuple[str, str]] = set()
        for round_ in itertools.count():
            wanted = sorted(stamper.brought.keys() - seen)
            if not wanted:
                return
            seen.update(wanted)
            for word, template in wanted:
                file, line, column, _ = place = stamper.brought[word, template].place
                if round_ >= MAX_BRINGING or len(seen) > MAX_BRINGING * (len(self.index) + 1000):
                    self._mistakes.add(place, "this brings new lemmas without end")
                    return
                written = [use for lemma in self.index.find(word) for use in self._uses(lemma)]
                if template in self.book.templates and all(
                    use.templates != (template,) for use in written
                ):
                    lemma = Lemma(word, (template,), {}, file, line, {"lemma": column})
                    for use in self._uses(lemma):
                        self._stamp(stamper, use, added=False)
