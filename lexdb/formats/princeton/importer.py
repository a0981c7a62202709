"""Takes WordNet's words through the tables to the compiler."""

import logging
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Final

from lexdb.bundled import ROOT
from lexdb.compiler import Compiler, Lemma
from lexdb.errors import LexdbError
from lexdb.formats.importing.bundled import Bundled
from lexdb.formats.importing.rows import Fields, Use
from lexdb.formats.princeton.database import (
    ANTONYM,
    HYPERNYM,
    INSTANCE,
    PARTS,
    SIMILAR,
    Sense,
    WordnetFiles,
)
from lexdb.formats.princeton.words import FOLDER, Mapper, table, templates
from lexdb.knowledge import Fact

_SENSES_AS_FACTS: Final = 6  # of a word in one part of speech
_NAMES: Final = {"noun": "nouns", "verb": "verbs", "adj": "adjectives", "adv": "adverbs"}


def with_princeton(
    sources: Iterable[str | os.PathLike[str]], folder: str | os.PathLike[str]
) -> Compiler:
    """Read some sources, and add the words that they lack and the facts from a WordNet folder."""
    database = WordnetFiles(folder)
    compiler = Compiler([*sources, Path(ROOT, FOLDER, "wordnet.lex")])
    compiler.check()
    needed = {name for template in templates() for name in template.split("+")}
    if missing := needed - compiler.book.templates.keys():
        raise LexdbError(
            f"WordNet's words need the template '{min(missing)}': "
            f"add {table('lexicon')['grammar']} to the sources"
        )
    reader = _WordnetReader(database, compiler)
    compiler.add((lemma for part in PARTS for lemma in reader.lemmas(part)), name="wordnet")
    compiler.add_facts(reader.facts(), name="wordnet")
    return compiler


class _WordnetReader:
    def __init__(self, database: WordnetFiles, compiler: Compiler) -> None:
        self._database = database
        self._compiler = compiler
        self._settings = table("lexicon")
        self._mapper = Mapper(database)
        self._bundled = Bundled(compiler, templates(), self._settings)
        self._offensive = self._offensive_words()
        self._senses: list[Fact] = []

    def lemmas(self, part: str) -> Iterator[Lemma]:
        """The lemmas of a part of speech. When they run out, what became of its words is logged."""
        counts = Counter[str]()
        for spelling, senses in self._database.words[part].items():
            found = self._lemmas(part, spelling, senses)
            if found is None:
                counts["left out"] += 1
                continue
            counts["taken" if found else "left to the sources"] += 1
            word = spelling.replace(" ", "_")
            self._senses += [Fact(word, "sense", s.synset.name) for s in senses[:_SENSES_AS_FACTS]]
            yield from found
        logging.getLogger("lexdb").info(
            "WordNet %s: %s taken, %s left to the sources, %s left out",
            _NAMES[part],
            *(f"{counts[key]:,}" for key in ("taken", "left to the sources", "left out")),
        )

    def facts(self) -> Iterator[Fact]:
        """The senses of the words that `lemmas` has met, and the links between synsets."""
        yield from self._senses
        for synset in self._database.synsets.values():
            general = (HYPERNYM, INSTANCE, SIMILAR) if synset.is_satellite else (HYPERNYM, INSTANCE)
            for symbol, target, _ in synset.pointers:
                if symbol in general:
                    yield Fact(synset.name, "hypernym", target)
                elif symbol == ANTONYM:
                    yield Fact(min(synset.name, target), "antonym", max(synset.name, target))

    def _lemmas(self, part: str, spelling: str, senses: list[Sense]) -> list[Lemma] | None:
        """What a word adds to the sources, or None if the tables leave it out."""
        word, found = spelling, []
        for sense in self._main_senses(part, spelling, senses):
            lemma, uses = self._mapper.uses(part, sense)
            word = lemma if uses else word
            found += uses
        if self._has(part, spelling) and (part != "verb" or not found):
            return []
        if not found or self._is_plural(part, spelling):
            return None
        uses = [
            use
            for use in self._merged(found)
            if not self._covered(word, use) and not self._bundled.lacks_preposition(use)
        ]
        if not uses:
            return []
        common = self._forms(part, word) | {"weight": self._weight(part, word, senses)}
        lemmas = []
        for template, given in uses:
            accepted = self._compiler.accepted_fields(template)
            kept = {name: forms for name, forms in (common | given).items() if name in accepted}
            line = senses[0].synset.line
            lemmas.append(Lemma(word, (template,), kept, f"wordnet/data.{part}", line))
        return lemmas

    def _main_senses(self, part: str, spelling: str, senses: list[Sense]) -> list[Sense]:
        """The senses that count. Rare ones would give common words frames that they hardly have."""
        least = self._settings["least_share"] * sum(sense.tagged for sense in senses)
        if part == "verb":
            return [s for s in senses if s.tagged > least] if self._has(part, spelling) else senses
        return [sense for sense in senses if sense.tagged >= least][: self._settings["senses"]]

    def _has(self, part: str, word: str) -> bool:
        """Whether the sources have a word in a part of speech."""
        return bool(self._bundled.given(word, self._settings["forms"][part]["class"]))

    def _covered(self, word: str, use: Use) -> bool:
        """Whether the sources have this use, or the word in any case is a function word."""
        lower = word.lower()
        return self._bundled.covers(word, use) or (
            lower != word and self._bundled.is_function_word(lower)
        )

    def _merged(self, found: list[Use]) -> list[Use]:
        """Uses that differ in no distinctive field become one, with the values of all."""
        merged: dict[object, Use] = {}
        for template, given in found:
            key = template, *map(given.get, self._settings["distinctive"])
            if first := merged.get(key):
                # A field that one of them leaves out is unrestricted.
                both = first.fields.keys() & given.keys()
                given = {name: tuple(sorted({*first.fields[name], *given[name]})) for name in both}
            merged[key] = Use(template, given)
        return list(merged.values())

    def _is_plural(self, part: str, spelling: str) -> bool:
        """Whether a noun is just the plural of another, and would wrongly agree as a singular."""
        plurals, settings = self._settings["plurals"], self._settings["forms"][part]
        for ending in filter(spelling.endswith, plurals["endings"]) if part == "noun" else ():
            word = spelling.removesuffix(ending) + plurals["endings"][ending]
            if word in self._database.words[part] and not _matches(plurals["except"], spelling):
                given = self._forms(part, word)
                forms = self._compiler.fields(settings["template"], word)
                if any(spelling in given.get(name, forms[name]) for name in settings["fields"]):
                    return True
        return False

    def _forms(self, part: str, word: str) -> Fields:
        """The forms that the sources give a word, or else WordNet's where the rules miss them."""
        settings = self._settings["forms"][part]
        if known := self._bundled.given(word, settings["class"]):
            return {name: known[0][name] for name in settings["fields"] if name in known[0]}
        irregular = [form for form in self._database.irregular[part].get(word, ()) if form != word]
        if not irregular:
            return {}
        by_rule = self._compiler.fields(settings["template"], word)
        given = {}
        for name, patterns in settings["fields"].items():
            fitting = ([form for form in irregular if _matches(p, form)] for p in patterns)
            forms = next(filter(None, fitting), [])
            if forms and all(
                form not in irregular and _matches(settings["regular"], form)
                for form in by_rule[name]
            ):
                if all(_matches(settings["variant"], f"{word} {form}") for form in forms):
                    forms += by_rule[name]
                given[name] = tuple(forms)
        return given

    def _weight(self, part: str, word: str, senses: list[Sense]) -> tuple[str, ...]:
        if not self._offensive.isdisjoint([word, senses[0].spelling, *senses[0].spelling.split()]):
            return ("0",)
        weights = self._settings["weights"]
        count = min(sum(sense.tagged for sense in senses), weights["count"])
        return (f"{weights[part] * (1 + count):.4f}",)

    def _offensive_words(self) -> set[str]:
        """The words that are a slur or obscene in any sense."""
        settings = self._settings["offensive"]
        domains, defined = set(settings["domains"]), re.compile(settings["definition"])
        synsets = {s.name for s in self._database.synsets.values() if defined.search(s.definition)}
        return set(settings["words"].split()) | {
            sense.spelling
            for words in self._database.words.values()
            for senses in words.values()
            for sense in senses
            if sense.synset.name in synsets or not domains.isdisjoint(self._mapper.domains(sense))
        }


def _matches(pattern: str, word: str) -> bool:
    return re.fullmatch(pattern, word) is not None
