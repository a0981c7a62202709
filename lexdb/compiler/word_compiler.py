"""Compiles the lemmas of one word after another, and notes a trace of each word."""

import itertools
from collections.abc import Collection
from typing import TYPE_CHECKING, Final

from lexdb.compiler.declarations.facts import FactCollector
from lexdb.compiler.diagnostics import CompileError, Location
from lexdb.compiler.guesses import Guesses
from lexdb.compiler.incremental.traces import WordTrace, bringers, brought
from lexdb.compiler.inheritance.lemma_index import Headword
from lexdb.compiler.reading.tree import Lemma
from lexdb.compiler.rules.instantiation import Instantiator, Sink
from lexdb.compiler.rules.structures import Structure
from lexdb.suggestions import suggest

if TYPE_CHECKING:
    from lexdb.compiler.compiling import Compiler

MAX_BRINGING: Final = 10
_NO_TRACE: Final = WordTrace()


class WordCompiler:
    """Sends the entries of words to a sink.

    Args:
        compiler: has the grammar and the lemmas.
        sink: takes the entries.
        facts: takes the facts that lemmas state.
        sound: whether the grammar has no errors. If it has, a lemma is not blamed for them.
    """

    def __init__(self, compiler: "Compiler", sink: Sink, facts: FactCollector, sound: bool) -> None:
        self._compiler = compiler
        self._diagnostics = compiler.diagnostics
        self._facts = facts
        self._sound = sound
        self._barren = 0
        self._bringers = bringers(compiler.book)
        self._bringer_at = {location: key for key, location in self._bringers.items()}
        self.instantiator = Instantiator(sink, compiler.book, compiler.diagnostics)
        self.guesses = Guesses()
        #: The trace of each word that has one.
        self.traces: dict[str, WordTrace] = {}
        #: The first lemma of each structure.
        self.samples: dict[Structure, Lemma] = {}
        #: Whether a lemma that was brought brings another, which no trace records.
        self.brings_in_turn = False

    def carry(self, word: str, trace: WordTrace) -> None:
        """Take over the trace of a word that is not compiled."""
        self.traces[word] = trace
        if trace.has_facts:
            for each in self._compiler.index.find_all(word):
                self._facts.note(each.lemma)

    def compile(self, headword: Headword) -> int:
        """Send the entries of a word, note its trace, and return how many lemmas it has."""
        before = self._diagnostics.reported, len(self.guesses)
        layered = self._compiler.index.lemmas(headword)
        uses = [(use, each.imported) for each in layered for use in self._uses(each.lemma)]
        if len(uses) > 1:
            # IDs follow this order, so it mustn't depend on where things are written.
            uses.sort(key=lambda pair: (pair[0].templates, sorted(pair[0].fields.items())))
        for use, added in uses:
            self._instantiate(use, added)
        lemmas = [each.lemma for each in layered]
        for lemma in lemmas:
            self._facts.note(lemma)
        trace = WordTrace(
            concepts=tuple(sorted(self.instantiator.concepts)),
            parents=self._compiler.resolver.lemma_names([*headword.written, *lemmas]),
            brings=tuple(
                [(*key, self._bringer_at[at]) for key, at in self.instantiator.brought.items()]
            ),
            barren=self._barren,
            has_facts=any(not self._facts.fields.isdisjoint(each.fields) for each in lemmas),
            warned=before != (self._diagnostics.reported, len(self.guesses)),
        )
        if trace != _NO_TRACE:
            self.traces[headword.word] = trace
            self.instantiator.concepts.clear()
            self.instantiator.brought.clear()
            self._barren = 0
        return len(lemmas)

    def bring(self, words: Collection[str] | None) -> None:
        """Add the lemmas that entries need and the sources lack, of all words or of some."""
        wanted = {key: self._bringers[bringer] for key, bringer in brought(self.traces).items()}
        seen: set[tuple[str, str]] = set()
        for round_ in itertools.count():
            seen.update(wanted)
            for (word, template), location in sorted(wanted.items()):
                if round_ >= MAX_BRINGING or len(seen) > MAX_BRINGING * (
                    len(self._compiler.index) + 1000
                ):
                    self._diagnostics.add(location, "this brings new lemmas without end")
                    return
                if words is None or word in words:
                    self._bring_one(word, template, location)
            self.brings_in_turn |= bool(self.instantiator.brought)
            if not (
                wanted := {
                    key: at for key, at in self.instantiator.brought.items() if key not in seen
                }
            ):
                return

    def _bring_one(self, word: str, template: str, location: Location) -> None:
        written = [use for lemma in self._compiler.index.find(word) for use in self._uses(lemma)]
        if template not in self._compiler.book.templates or any(
            u.templates == (template,) for u in written
        ):
            return
        before = self._diagnostics.reported
        lemma = Lemma(
            word, (template,), {}, location.file, location.line, {"lemma": location.column}
        )
        for use in self._uses(lemma):
            self._instantiate(use, added=False)
        if (warned := before != self._diagnostics.reported) or self.instantiator.concepts:
            trace = self.traces.get(word, _NO_TRACE)
            concepts = tuple(sorted(self.instantiator.concepts.union(trace.concepts)))
            self.traces[word] = trace._replace(concepts=concepts, warned=warned or trace.warned)
            self.instantiator.concepts.clear()

    def _uses(self, lemma: Lemma) -> list[Lemma]:
        try:
            uses = self._compiler.resolver.uses(lemma)
            structures = [self._compiler.structure(use) for use in uses]
        except CompileError as error:
            self._diagnostics.add(*error.diagnostic)
            return []
        accepted = structures[0].accepted
        if len(structures) > 1:
            accepted = accepted.union(*[structure.accepted for structure in structures])
        if not accepted.issuperset(lemma.fields) and not any(s.damaged for s in structures):
            for name in lemma.fields.keys() - accepted - self._facts.fields:
                hint = suggest(name, accepted, f"it has {', '.join(sorted(accepted))}")
                message = f"{', '.join(lemma.templates)} has no field '{name}'"
                self._diagnostics.add(lemma.location(name), message, hint)
        return uses

    def _instantiate(self, use: Lemma, added: bool) -> None:
        structure = self._compiler.structure(use)
        if structure.removed:
            self._warn_of_removed(use, structure)
        if structure.abandoned or structure.removed:
            return
        try:
            fields = self._compiler.parts.fields(use)
            for name in structure.required:
                if not fields[name] and name not in use.fields:
                    message = f"'{use.word}' needs the field '{name}'"
                    raise CompileError(use.location(name), message, f"{structure.name} requires it")
            if self.instantiator.instantiate(
                structure, use, fields, self._compiler.file_name(use.file)
            ):
                self.samples.setdefault(structure, use)
                if self._compiler.layer_of(use.file) == 0:
                    self.guesses.note(use, fields)
                return
            if added:
                self._barren += 1
            elif self._sound and not structure.damaged and not structure.flawed:
                hint = "check its spelling and its fields against the template"
                raise CompileError(
                    use.location(), f"'{use.word}' gives no entry as {structure.name}", hint
                )
        except CompileError as error:
            self._diagnostics.add(*error.diagnostic)
        except RecursionError:
            if self._sound:
                hint = "a spelling that calls itself needs a case that doesn't"
                self._diagnostics.add(
                    use.location(), f"the spelling of '{use.word}' never ends", hint
                )

    def _warn_of_removed(self, use: Lemma, structure: Structure) -> None:
        """Warn of a lemma that this build adds to a template that a base has switched off."""
        for name in structure.lineage:
            removal = self._compiler.book.templates[name].removed
            if (
                removal
                and self._compiler.layer_of(removal.file) < self._compiler.layer_of(use.file) == 0
            ):
                message = f"'{use.word}' gives no entry, as '{name}' was removed at {removal}"
                self._diagnostics.warn(use.location(), message, "replace that template")
