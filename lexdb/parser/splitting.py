"""Splits running text into sentences, by a grammar's final marks, abbreviations and initials."""

import re
from collections.abc import Iterable, Iterator
from typing import Final

from lexdb.parser.lattice import MAX_CHARACTERS
from lexdb.parser.lookup import Lookup
from lexdb.store.reader import Store
from lexdb.syntax.respelling import LONGEST_WORD
from lexdb.text import Line

_CLOSERS: Final = "\"'”’»)]」』"
_LEADING_MARKS: Final = re.compile(r"^\W+")
_FOLLOWING: Final = re.compile(r"\s*(\S{1,64})")
_WORD: Final = re.compile(r"\w+")
_LETTER: Final = re.compile(r"[^\W\d_]")

#: An unknown word of at most so many letters, with a point, before a number is an abbreviation.
_SHORT: Final = 4


class SentenceSplitter:
    """Finds the sentences in text for one lexicon."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._lookup = Lookup.of(store)
        self._orthography = orthography = self._lookup.orthography
        marks = {*orthography.final_marks, *("…?!" if "." in orthography.final_marks else "")}
        final = re.escape("".join(sorted(marks)))
        ending = rf"[{re.escape(_CLOSERS)}]*+(?=\s)"
        unspaced = "" if orthography.conventions.spaced else rf"|(?![{re.escape(_CLOSERS)}\d])"
        self._ends = re.compile(rf"(?<![{final}])[{final}]++(?:{ending}{unspaced})")

    @staticmethod
    def of(store: Store) -> "SentenceSplitter":
        """The splitter that all users of a lexicon share."""
        return store.attachment(SentenceSplitter, SentenceSplitter)

    def spans(self, text: str) -> list[tuple[int, int]]:
        """Where each sentence of a paragraph starts and ends."""
        found = []
        start = len(text) - len(text.lstrip())
        for mark in self._ends.finditer(text):
            following = _FOLLOWING.match(text, mark.end())
            before = text[max(start, mark.start() - LONGEST_WORD) : mark.start()]
            if following and _LETTER.search(before) and self._is_end(before, mark[0], following[1]):
                found.append((start, mark.end()))
                start = following.start(1)
        return [*found, (start, len(text.rstrip()))] if start < len(text) else found

    def sentences(self, lines: Iterable[Line]) -> Iterator[Line]:
        """The sentences of some lines, each with its first line and its offset in all of them.

        A sentence may go on over a line end, which counts as one space, but not over a blank line.
        """
        held = Line(0, "")  # what has been read of the next sentence
        offset = 0
        for line in lines:
            if line.problem or not line.text.strip() or len(held.text) > MAX_CHARACTERS:
                yield from (_stripped(held),) if held.text else ()
                held = Line(0, "")
            if line.problem:
                yield line._replace(offset=offset)
            elif line.text.strip():
                text = f"{held.text} {line.text}" if held.text else line.text
                first = offset + len(line.text) - len(text)
                spans = self.spans(text)
                spans[-1] = spans[-1][0], len(text)
                *whole, held = (
                    Line(
                        held.number if first + a < offset else line.number,
                        text[a:b],
                        None,
                        first + a,
                    )
                    for a, b in spans
                )
                yield from whole
            offset += len(line.text) + 1
        yield from (_stripped(held),) if held.text else ()

    def _is_end(self, before: str, mark: str, following: str) -> bool:
        """Whether a mark between two texts ends a sentence."""
        orthography, spelt = self._orthography, self._lookup.spelt
        normalise = orthography.tokeniser.normalise
        word = _LEADING_MARKS.sub("", normalise(before.rpartition(" ")[2]))
        following = normalise(following)
        next_word = match[0] if (match := _WORD.search(following)) else ""
        is_small = orthography.capitalises and next_word[:1].islower()
        if is_small and orthography.is_elided(following):
            is_small = False
        if mark != ".":
            return not (is_small and (mark[-1] in _CLOSERS or mark[-1] in ".…"))
        if self._lookup.guesser.may_be_a_run(f"{word}. {following[:1]}"):
            return False
        abbreviations = spelt[word + "."].opening
        if abbreviations and not any(self._may_end(each.forms[-1]) for each in abbreviations):
            return False
        is_known = bool(spelt[word].opening)
        if (abbreviations and not is_known) or ("." in word and not word[-1].isdecimal()):
            is_common = bool(spelt[next_word].opening) and not spelt[next_word].exact
            return is_common and next_word[0].isupper()
        if is_small or next_word[:1].isdecimal():
            return not abbreviations and (is_known or len(word) > _SHORT or word[-1:].isdecimal())
        return True

    def _may_end(self, form: str) -> bool:
        """Whether a form has an entry that needs nothing on its right, as a title does."""
        store = self._store
        return any(
            not store.outlines[n].right for n in map(store.shape_of, store.index.word("phon", form))
        )


def _stripped(line: Line) -> Line:
    return line._replace(text=line.text.rstrip())
