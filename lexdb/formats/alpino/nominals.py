"""Alpino's nouns and adjectives: facts with a list of forms, frames and compounds."""

import os
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple, TypeVar

from lexdb.formats.alpino.compounds import Affixes, affixes
from lexdb.formats.alpino.mapping import table
from lexdb.formats.alpino.report import Report, Slip
from lexdb.formats.alpino.terms import arguments, items, kind, words
from lexdb.formats.importing.rows import Fields, Unmapped, Use, fields, uses
from lexdb.formats.prolog_facts import PrologCompound, Term, show

T = TypeVar("T")


class DictionaryForm(NamedTuple):
    """A dictionary form with its uses."""

    lemma: str
    uses: list[Use]
    head: str = ""  # the last part, if it is a compound


class Nominals:
    """Reads the facts of one part of speech, by the table of that name."""

    def __init__(self, name: str, file: str, report: Report) -> None:
        self._name = name
        self._table: dict[str, Any] = table(name)
        self._file = file
        self._report = report

    def words(self, fact: PrologCompound) -> Iterator[DictionaryForm]:
        """The words of a fact. Raises Unmapped for a fact that describes none."""
        fact = self._mended(fact)
        if kind(fact) in self._table["listed"]:
            yield from self._paradigm(fact)
        elif row := self._table["single"].get(kind(fact)):
            given = [words(argument) for argument in fact.arguments]
            yield DictionaryForm(given[0], uses(row, given))
        elif kind(fact) == "m/3" and (row := self._table["tags"].get(show(fact.arguments[1]))):
            yield DictionaryForm(words(fact.arguments[2]), uses(row))
        else:
            raise Unmapped(kind(fact))

    def _paradigm(self, fact: PrologCompound) -> Iterator[DictionaryForm]:
        listed, word_class, frames, *rest = fact.arguments
        shared, class_uses = self._class(show(word_class))
        extras = rest[0] if rest else []
        if not isinstance(extras, list):
            self._report.warn(self._file, fact.line, f"{show(extras)} is not in a list")
            extras = [extras]
        derived = [
            e for e in extras if isinstance(e, PrologCompound) and kind(e) in self._table["forms"]
        ]
        forms: dict[str, list[str]] = {}
        for name, form in self._each(fact, [*items(listed), *derived], self._form):
            forms.setdefault(name, []).append(form)
        ignored = forms.pop("ignore_stem/1", [])
        frame_uses = [use for got in self._each(fact, items(frames), self._frame) for use in got]
        compounds = self._each(fact, [e for e in extras if e not in derived], affixes)
        heads = list(self._heads(forms, shared, frame_uses, show(word_class), class_uses))
        if not heads:
            raise Unmapped("no plain form")
        for head in heads:
            if head.lemma not in ignored:
                yield head
            for compound in compounds:
                yield self._compound(head, compound)
        if ignored:
            yield from self._heads({k: forms[k] for k in map(kind, derived) if k in forms}, {}, [])

    def _class(self, name: str) -> tuple[Fields, list[Use]]:
        given, used = self._table.get("class_fields", {}), self._table.get("class_uses", {})
        if name not in given and name not in used:
            raise Slip(f"{name} is not one of {', '.join(given | used)}")
        return fields(given.get(name, "")), uses(used.get(name, ""))

    def _heads(
        self,
        forms: dict[str, list[str]],
        shared: Fields,
        frame_uses: list[Use],
        word_class: str = "",
        class_uses: Sequence[Use] = (),
    ) -> Iterator[DictionaryForm]:
        """A word for each form that can be a lemma, with the other forms that belong to it."""
        claimed: set[str] = set()
        for paradigm in self._table["paradigms"]:
            kinds = [name for name in paradigm["lemma"] if name in forms and name not in claimed]
            if not kinds or not all(name in forms for name in paradigm.get("if", ())):
                continue
            lemmas = list(dict.fromkeys(form for name in kinds for form in forms[name]))
            claimed |= {*kinds, *paradigm.get("claims", ())}
            for lemma in lemmas:
                spelt = {} if paradigm.get("by_rule") else self._spelt(forms, lemma, lemmas)
                # Further spellings are often the informal or the outdated ones.
                rare: Fields = {} if lemma == lemmas[0] else {"weight": ("0",)}
                own = uses(paradigm["uses"])
                if paradigm.get("frames", True):
                    is_plain = word_class in paradigm.get("plain_classes", ())
                    own = [*own, *(() if is_plain else class_uses), *frame_uses]
                yield DictionaryForm(
                    lemma, [Use(u.template, shared | spelt | rare | u.fields) for u in own]
                )

    def _spelt(self, forms: dict[str, list[str]], lemma: str, lemmas: list[str]) -> Fields:
        spelt: Fields = dict.fromkeys(self._table["spelt"], ())
        for name, listed in forms.items():
            if field := self._table["forms"][name]:
                spelt[field] += _belonging(listed, lemma, lemmas)
        return spelt

    def _compound(self, head: DictionaryForm, compound: Affixes) -> DictionaryForm:
        def respelt(use: Use) -> Use:
            names = [name for name in self._table["spelt"] if name in use.fields]
            spelt = {name: tuple(map(compound.around, use.fields[name])) for name in names}
            return Use(use.template, use.fields | spelt)

        return DictionaryForm(
            compound.around(head.lemma), list(map(respelt, head.uses)), head.lemma
        )

    def _form(self, term: Term) -> tuple[str, str]:
        name = kind(self._mended(term) if isinstance(term, PrologCompound) else term)
        if name in self._table["notes"]:
            raise Unmapped()
        if name != "ignore_stem/1" and name not in self._table["forms"]:
            raise Slip(f"{show(term)} is no kind of form")
        return name, words(arguments(term)[0])

    def _mended(self, term: PrologCompound) -> PrologCompound:
        if meant := self._table.get("misspelt", {}).get(kind(term)):
            self._report.warn(self._file, term.line, f"read {term.name}(...) as {meant}(...)")
            return term._replace(name=meant)
        return term

    def _frame(self, term: Term) -> list[Use]:
        topic = f"{self._name.removesuffix('s')} frames"
        if (row := self._table["frames"].get(kind(term))) is None:
            self._report.skipped[topic][kind(term)] += 1
            raise Unmapped()
        found = uses(row, [words(argument) for argument in arguments(term)])
        self._report.taken[topic][kind(term)] += 1
        return found

    def _each(self, fact: PrologCompound, terms: list[Term], read: Callable[[Term], T]) -> list[T]:
        """Read each term. A slip in one costs the fact only that term."""
        results = []
        for term in terms:
            try:
                results.append(read(term))
            except Slip as slip:
                line = term.line if isinstance(term, PrologCompound) else fact.line
                self._report.warn(self._file, line, str(slip))
            except Unmapped:
                continue
        return results


def _belonging(forms: list[str], lemma: str, lemmas: list[str]) -> tuple[str, ...]:
    """Those of `forms` that are spelt more like `lemma` than like the fact's other lemmas."""

    def likeness(form: str, other: str) -> int:
        return len(os.path.commonprefix([form, other]))

    return tuple(
        form
        for form in dict.fromkeys(forms)
        if likeness(form, lemma) == max(likeness(form, other) for other in lemmas)
    )
