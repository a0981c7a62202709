"""The forms that spelling rules had to guess for word lists, and the sheet to correct them in."""

from collections.abc import Iterator, Mapping
from typing import Final, NamedTuple

from lexdb.compiler.diagnostics import Diagnostics
from lexdb.compiler.fields import Fields
from lexdb.compiler.reading.tree import Forms, Lemma
from lexdb.tables import table_line

_EXAMPLES: Final = 3
_NOTES: Final = ("gloss", "note")


class _Guess(NamedTuple):
    chosen: Forms
    rival: Forms


class _Row(NamedTuple):
    lemma: Lemma
    guesses: Mapping[str, _Guess]


class Guesses:
    """Collects guesses while lemmas are compiled, word by word."""

    def __init__(self) -> None:
        self._rows: list[_Row] = []
        # Replacing a lemma also replaces its homonyms, so the sheet repeats those.
        self._homonyms: list[_Row] = []

    def __len__(self) -> int:
        return len(self._rows)

    def note(self, use: Lemma, fields: Fields) -> None:
        """Take in a compiled lemma with one template. Only rows of word lists count."""
        if fields.lookup is None or not use.location().heading:
            return
        row = _Row(use, {name: _Guess(fields[name], f) for name, f in fields.rivals().items()})
        if self._homonyms and self._homonyms[0].lemma.word != use.word:
            self._homonyms = []
        self._homonyms.append(row)
        if row.guesses or (self._rows and self._rows[-1].lemma.word == use.word):
            self._rows += self._homonyms
            self._homonyms = []

    def report(self, diagnostics: Diagnostics) -> None:
        """Give one warning for all guesses, at the first."""
        rows = [row for row in self._in_order() if row.guesses]
        if not rows:
            return
        examples = [_example(row) for row in rows[:_EXAMPLES]]
        if len(rows) > _EXAMPLES:
            examples.append(f"and {len(rows) - _EXAMPLES:,} more")
        diagnostics.warn(
            rows[0].lemma.location(),
            f"the rules had to guess forms of {', '.join(examples)}",
            "give those fields, or write them as a sheet to correct with --guesses FILE",
        )

    def sheet(self) -> Iterator[str]:
        """The lines of a word list that replaces each lemma by one with its guesses written out."""
        rows = self._in_order()
        guessed = sorted({name for row in rows for name in row.guesses})
        others = sorted({name for row in rows for name in row.lemma.fields} - {*guessed, *_NOTES})
        heading = ["lemma", *guessed, "# or else", "template", *others, *_NOTES, "action"]
        yield "\ufeff" + table_line(heading, ",")  # without the mark, Excel misreads accents
        for row in rows:
            lemma = row.lemma
            fields = {**lemma.fields, **{name: g.chosen for name, g in row.guesses.items()}}
            cells = {name: _cell(forms) for name, forms in fields.items()}
            cells |= {"lemma": lemma.word, "template": lemma.templates[0], "gloss": lemma.gloss}
            rivals = [f"{name}: {_cell(guess.rival)}" for name, guess in row.guesses.items()]
            cells |= {"# or else": ", ".join(rivals), "note": lemma.note, "action": "replace"}
            yield table_line([cells.get(name, "") for name in heading], ",")

    def _in_order(self) -> list[_Row]:
        return sorted(self._rows, key=lambda row: row.lemma.location())


def _example(row: _Row) -> str:
    name, (chosen, rival) = next(iter(row.guesses.items()))
    return f"{row.lemma.word} ({name} {_cell(chosen, 'none')}, or else {_cell(rival, 'none')})"


def _cell(forms: Forms, missing: str = "-") -> str:
    return "|".join(forms) or missing
