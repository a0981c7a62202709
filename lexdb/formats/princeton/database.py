"""Reading the database files of Princeton's WordNet."""

import os
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.text import sound_lines

#: The parts of speech as the files are named, each with the letter that ends its synsets' names.
PARTS: Final = {"noun": "n", "verb": "v", "adj": "a", "adv": "r"}

HYPERNYM, INSTANCE, ANTONYM, SIMILAR, USAGE = "@", "@i", "!", "&", ";u"

_KEPT: Final = frozenset({HYPERNYM, INSTANCE, ANTONYM, SIMILAR, USAGE})
_LETTERS: Final = {"n": "n", "v": "v", "a": "a", "s": "a", "r": "r"}  # s is a satellite adjective
_IN_SENSE_KEYS: Final = {"1": "noun", "2": "verb", "3": "adj", "4": "adv", "5": "adj"}
_MARKER: Final = re.compile(r"\((a|p|ip)\)$")


class Pointer(NamedTuple):
    """A link to a synset. `word` counts from 1 the word that it holds for, and is 0 for all."""

    symbol: str
    target: str
    word: int


class Synset(NamedTuple):
    """A meaning. `topic` numbers its lexicographer's file, and a frame is a number and a word."""

    name: str
    topic: int
    is_satellite: bool
    words: list[str]
    pointers: list[Pointer]
    frames: list[tuple[int, int]]
    definition: str
    line: int

    def targets(self, *symbols: str) -> list[str]:
        """The synsets that some kinds of pointer lead to."""
        return [pointer.target for pointer in self.pointers if pointer.symbol in symbols]


class Sense(NamedTuple):
    """A word in a synset, where it is the `place`th. `tagged` is its count in a tagged corpus."""

    spelling: str
    marker: str  # where an adjective may stand: a, p, ip or anywhere
    synset: Synset
    place: int
    tagged: int

    def targets(self, symbol: str) -> list[str]:
        """The synsets that a kind of pointer leads to from this word."""
        pointers = self.synset.pointers
        return [p.target for p in pointers if p.symbol == symbol and p.word in (0, self.place)]

    @property
    def frames(self) -> list[int]:
        """The numbers of a verb's frames."""
        return [frame for frame, word in self.synset.frames if word in (0, self.place)]


class WordnetFiles:
    """The files in a folder, or in its `dict`.

    Attributes:
        synsets: by name, such as `02084071-n`.
        words: for each part of speech and each spelling, its senses with the commonest first.
        irregular: for each part of speech and each word, its irregular forms.
    """

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        self._folder = _locate(Path(folder))
        self.synsets: dict[str, Synset] = {}
        self.words: dict[str, defaultdict[str, list[Sense]]] = {}
        self.irregular: dict[str, defaultdict[str, list[str]]] = {}
        self._counts: dict[tuple[str, str, int], int] = {}
        self._read("cntlist.rev", self._count, required=False)
        for self._part in PARTS:
            self.words[self._part] = defaultdict(list)
            self.irregular[self._part] = defaultdict(list)
            self._read(f"data.{self._part}", self._synset)
            self._read(f"index.{self._part}", self._senses)
            self._read(f"{self._part}.exc", self._forms, required=False)

    def links(self, *symbols: str) -> Iterator[tuple[str, str]]:
        """Each synset with each target of some kinds of pointer."""
        for synset in self.synsets.values():
            for symbol, target, _ in synset.pointers:
                if symbol in symbols:
                    yield synset.name, target

    def _read(self, name: str, take: Callable[[str, int], None], required: bool = True) -> None:
        path = self._folder / name
        if not required and not path.exists():
            return
        for number, line, *_ in sound_lines(path):
            try:
                if line[:1].strip():  # the lines of the licence start with spaces
                    take(line, number)
            except (ValueError, IndexError):
                raise LexdbError(f"{path}:{number}: this is not in WordNet's format") from None
            except KeyError as error:
                raise LexdbError(f"{path}:{number}: WordNet has no {error}") from None

    def _count(self, line: str, _: int) -> None:
        key, sense, count = line.split()
        word, _percent, kind = key.partition("%")
        self._counts[word, _IN_SENSE_KEYS[kind[0]], int(sense)] = max(int(count), 0)

    def _synset(self, line: str, number: int) -> None:
        head, _, gloss = line.partition("|")
        cells = head.split()
        start = 5 + 2 * int(cells[3], 16)
        end = start + 4 * int(cells[start - 1])
        pointers = [
            Pointer(cells[i], f"{cells[i + 1]}-{_LETTERS[cells[i + 2]]}", int(cells[i + 3][:2], 16))
            for i in range(start, end, 4)
            if cells[i] in _KEPT
        ]
        frames = [(int(cells[i]), int(cells[i + 1], 16)) for i in range(end + 2, len(cells), 3)]
        name, words = f"{cells[0]}-{PARTS[self._part]}", cells[4 : start - 1 : 2]
        definition = gloss.partition('"')[0]
        self.synsets[name] = Synset(
            name, int(cells[1]), cells[2] == "s", words, pointers, frames, definition, number
        )

    def _senses(self, line: str, _: int) -> None:
        cells, part = line.split(), self._part
        key = cells[0]
        for number, offset in enumerate(cells[6 + int(cells[3]) :], 1):
            synset = self.synsets[f"{offset}-{PARTS[part]}"]
            for place, word in enumerate(synset.words, 1):
                marker = _MARKER.search(word) if word[-1] == ")" else None
                word = word[: marker.start()] if marker else word
                if word.lower() == key:
                    spelling, count = _spaced(word), self._counts.get((key, part, number), 0)
                    sense = Sense(spelling, marker[1] if marker else "", synset, place, count)
                    self.words[part][spelling].append(sense)

    def _forms(self, line: str, _: int) -> None:
        form, *words = map(_spaced, line.split())
        for word in words:
            self.irregular[self._part][word].append(form)


def _spaced(word: str) -> str:
    return word.replace("_", " ").strip()


def _locate(top: Path) -> Path:
    if not top.is_dir():
        raise LexdbError(f"{top}: no such folder, so there is no wordnet to read")
    for folder in top, top / "dict":
        if (folder / "data.noun").is_file():
            return folder
    if any(top.glob("wn-data-*.tab")):
        raise LexdbError(f"{top} gives sorts to the nouns of Alpino, so name Alpino too")
    raise LexdbError(
        f"{top} is not Princeton's WordNet: it has no data.noun. For a Dutch one, name Alpino too"
    )
