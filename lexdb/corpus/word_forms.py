"""The answers of `inflect` and `analyze` to a line."""

from dataclasses import dataclass

from lexdb.corpus.lines import Answer, LineJob
from lexdb.inflection import analyze, inflect
from lexdb.store.lexicon import Lexicon
from lexdb.store.words import WordForm
from lexdb.suggestions import closest
from lexdb.text import Line


@dataclass(frozen=True, kw_only=True)
class Analyzing(LineJob):
    """Give the words that each form may be."""

    command = "analyze"

    def answer(self, lexicon: Lexicon, line: Line) -> Answer:
        if found := analyze(lexicon, line.text):
            return _answer(found)
        near = closest(line.text, lexicon.complete(line.text[:2], limit=5_000), 0.8)
        hint = f"; did you mean {near}?" if near else ""
        return self.nothing_found(line, f"no word has the form '{line.text}'{hint}")


@dataclass(frozen=True, kw_only=True)
class Inflecting(LineJob):
    """Give the forms of each lemma that have the features after it."""

    command = "inflect"

    upos: str | None = None
    guess: bool = True

    def check(self, lexicon: Lexicon) -> None:
        inflect(lexicon, "", upos=self.upos, guess=False)

    def answer(self, lexicon: Lexicon, line: Line) -> Answer:
        parts = line.text.split()
        cut = next((n for n, part in enumerate(parts) if n and "=" in part), len(parts))
        lemma, features = " ".join(parts[:cut]), parts[cut:]
        found = inflect(lexicon, lemma, *features, upos=self.upos, guess=self.guess)
        if found and not found[0].guessed:
            return _answer(found)
        if inflect(lexicon, lemma, upos=self.upos, guess=False):
            return self.nothing_found(line, f"'{lemma}' has no form with {' '.join(features)}")
        reason = f"'{lemma}' is no listed lemma" + (f" of {self.upos}" if self.upos else "")
        if lemmas := {word.lemma for word in analyze(lexicon, lemma)} - {lemma}:
            reason += f", but a form of {', '.join(sorted(lemmas))}"
            if found:
                return _answer(found)._replace(notes=[f"warning: {reason}"])
        return _answer(found) if found else self.nothing_found(line, reason)


def _answer(found: list[WordForm]) -> Answer:
    rows = []
    for word in found:
        cells = [*word[:4], *filter(None, ["guessed" if word.guessed else word.gloss])]
        rows.append("\t".join(" ".join(cell.split()) for cell in cells) + "\n")
    return Answer("ok", [word._asdict() for word in found], "".join(rows))
