"""The survey of the entries that are carried over, for the checks that need all entries."""

from collections.abc import Collection, Iterator, Mapping
from itertools import islice
from operator import attrgetter
from typing import Any

from lexdb.compiler.checks.survey import MAX_VALUES, Surveyed
from lexdb.model import Lexeme, Shape
from lexdb.store import blobs
from lexdb.store.earlier import EarlierLexicon


def carried_survey(
    earlier: EarlierLexicon, without: Collection[str], lines: Mapping[tuple[str, str, int], int]
) -> Iterator[Surveyed]:
    """The shapes of an earlier lexicon, without some lemmas and with new lines for others."""
    files = {number: name for number, name, _ in earlier.tables["files"]}
    rows = earlier.tables["lexemes"]
    lexemes = {
        number: Lexeme(lemma, weight, files[file], lines.get((lemma, files[file], line), line))
        for number, lemma, _, weight, file, line, _ in rows
        if lemma not in without
    }
    forms, nodes = earlier.tables["forms"], list(map(blobs.decode, earlier.nodes))
    described = attrgetter(*Shape._fields[1:])
    for outline, graph in zip(earlier.outlines, earlier.graphs, strict=True):
        part = slice(outline.start, outline.stop)
        entries = zip(
            earlier.lexemes[part], earlier.forms[part], earlier.fillings[part], strict=True
        )
        if not (kept := sorted(entry for entry in entries if entry[0] in lexemes)):
            continue
        slots: list[dict[Any, Lexeme]] = [{}, {}, *({} for _ in earlier.value_sets[kept[0][2]])]
        for lexeme, form, _ in islice(kept, MAX_VALUES + 1):
            slots[0].setdefault(forms[form][1], lexemes[lexeme])
            slots[1].setdefault(rows[lexeme][2], lexemes[lexeme])
        first = {filling: lexemes[lexeme] for lexeme, _, filling in reversed(kept)}
        for slot, column in enumerate(
            zip(*map(earlier.value_sets.__getitem__, first), strict=True), 2
        ):
            holders = dict(zip(column, first.values(), strict=True))
            slots[slot] = {earlier.values[number]: lexeme for number, lexeme in holders.items()}
        yield Surveyed(Shape(tuple(map(nodes.__getitem__, graph)), *described(outline)), slots)
