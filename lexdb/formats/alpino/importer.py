"""Takes Alpino's files through the tables to the compiler."""

import logging
import os
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from lexdb.compiler import Compiler, Lemma
from lexdb.formats.alpino import files, verbs
from lexdb.formats.alpino.mapping import FOLDER, table, templates
from lexdb.formats.alpino.nominals import DictionaryForm, Nominals
from lexdb.formats.alpino.report import Report, Slip
from lexdb.formats.alpino.terms import kind
from lexdb.formats.importing.bundled import Bundled
from lexdb.formats.importing.rows import Fields, Unmapped, Use, fields, read_table
from lexdb.formats.prolog_facts import PrologCompound
from lexdb.formats.wordnet import SORTS, Wordnet

_log = logging.getLogger("lexdb")


class AlpinoImport:
    """One import. Compile its `sources` with the user's, and add its `lemmas` to them.

    Args:
        folder: an Alpino checkout, or its Lexicon/Build.
        wordnet: a folder with a wordnet, which gives nouns their sorts, and facts for inference.
    """

    def __init__(
        self, folder: str | os.PathLike[str], wordnet: str | os.PathLike[str] | None = None
    ) -> None:
        self.files = files.locate(folder)
        self.sources = [FOLDER / "alpino.lex"]
        self.report = Report()
        self.wordnet = None
        if wordnet is not None:
            self.wordnet = Wordnet(wordnet, read_table(SORTS)["synsets"])
            self.sources.append(FOLDER / "wordnet.lex")

    def lemmas(self, compiler: Compiler) -> Iterator[Lemma]:
        """The lemmas that the sources lack. When they run out, the report is logged."""
        files.count_others(self.files, self.report)
        reader = _AlpinoReader(compiler, self.wordnet, self.report)
        for path in self.files:
            yield from reader.lemmas(path)
        for warning in self.report.warnings:
            _log.warning("%s", warning)
        for line in self.report.lines():
            _log.info("%s", line)


class _AlpinoReader:
    def __init__(self, compiler: Compiler, wordnet: Wordnet | None, report: Report) -> None:
        self._compiler = compiler
        self._wordnet = wordnet
        self._report = report
        self._settings = table("lexicon")
        self._doubtful = fields(self._settings["doubtful"])
        self._bundled = Bundled(compiler, templates(), self._settings)
        self._nouns: set[str] = set()
        offensive = table("offensive")
        self._offensive = re.compile("|".join(offensive["words"]), re.IGNORECASE)
        self._in_offensive_synset = wordnet.words(offensive["synsets"]) if wordnet else set()
        self._silenced = fields(offensive["fields"])

    def lemmas(self, path: Path) -> Iterator[Lemma]:
        read: Callable[[PrologCompound], Iterator[DictionaryForm]]
        if path.stem == "verbs":
            read = self._verbs
        else:
            read = Nominals(path.stem, path.name, self._report).words
        defaults = fields(self._settings["defaults"][path.stem])
        for fact in files.facts(path, self._report):
            try:
                found = list(read(fact))
            except Slip as slip:
                self._report.warn(path.name, fact.line, f"skipped {kind(fact)}: {slip}")
                self._report.skipped[f"facts in {path.name}"]["faulty"] += 1
                continue
            except Unmapped as unmapped:
                self._report.skipped[f"other facts in {path.name}"][str(unmapped)] += 1
                continue
            self._report.taken[f"facts in {path.name}"][kind(fact)] += 1
            if path.stem == "nouns":
                found = list(map(self._sorted, found))
            for word, use in self._merged(found, defaults):
                if self._bundled.covers(word, use):
                    self._report.bundled += 1
                elif not self._bundled.lacks_preposition(use):
                    given = use.fields | self._silenced if self._offends(word, use) else use.fields
                    yield Lemma(word, (use.template,), given, f"alpino/{path.name}", fact.line)

    def _offends(self, word: str, use: Use) -> bool:
        """Whether a word, or a fixed word of its frame, is a slur or obscene."""
        words = " ".join([word, *use.fields.get(self._settings["fixed"], ())]).split()
        return word in self._in_offensive_synset or any(map(self._offensive.fullmatch, words))

    def _verbs(self, fact: PrologCompound) -> Iterator[DictionaryForm]:
        topic = "verb-frame pairs" if fact.name == "v" else "frames of special verbs"
        for pair in verbs.pairs(fact):
            try:
                frame = verbs.frame_of(pair.frame, self._nouns)
                if any(map(self._bundled.lacks_preposition, frame.uses)):
                    raise Unmapped("a preposition that the grammar lacks")
            except Slip as slip:
                self._report.warn("verbs.pl", fact.line, f"skipped a frame: {slip}")
                self._report.skipped[topic]["faulty"] += 1
            except Unmapped as unmapped:
                self._report.skipped[topic][str(unmapped)] += 1
            else:
                self._report.taken[topic][kind(pair.frame)] += 1
                yield DictionaryForm(*verbs.lemma_uses(pair, frame, self._join))

    def _join(self, particle: str, verb: str) -> str:
        return self._compiler.spell(self._settings["join"], f"{particle}+{verb}")[0]

    def _sorted(self, noun: DictionaryForm) -> DictionaryForm:
        """The noun with its sort: from the sources, else the wordnet, else its head's."""
        if self._wordnet and noun.lemma in self._wordnet and noun.lemma not in self._nouns:
            counts = self._report.taken if self._wordnet.sort(noun.lemma) else self._report.skipped
            counts["nouns that the wordnet lists"]["no sort among its hypernyms"] += 1
        self._nouns.add(noun.lemma)
        sort = self._sort(noun.lemma) or self._sort(noun.head) or (read_table(SORTS)["otherwise"],)
        given = {self._settings["sort"]: sort}
        if self._wordnet and not self._wordnet.is_clear(noun.lemma):
            given |= self._doubtful
        return noun._replace(uses=[Use(use.template, given | use.fields) for use in noun.uses])

    def _sort(self, noun: str) -> tuple[str, ...]:
        listed = self._wordnet and self._wordnet.sort(noun)
        return self._bundled.sort(noun) or ((listed,) if listed else ())

    def _merged(self, found: list[DictionaryForm], defaults: Fields) -> Iterator[tuple[str, Use]]:
        """Each use once, with the defaults, and with only the fields that its template has."""
        merged = self._settings["merged"]
        distinct: dict[object, tuple[str, Use]] = {}
        for word in found:
            for template, given in word.uses:
                accepted = self._compiler.accepted_fields(template)
                kept = {
                    name: value for name, value in (defaults | given).items() if name in accepted
                }
                key = word.lemma, template, *sorted(f for f in kept.items() if f[0] != merged)
                first = distinct.setdefault(key, (word.lemma, Use(template, kept)))[1].fields
                if merged in kept:
                    first[merged] = tuple(sorted({*first[merged], *kept[merged]}))
        return iter(distinct.values())
