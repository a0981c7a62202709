"""A design: the frame of an experiment's sentences, and what each condition changes in it."""

import re
from collections.abc import Iterable, Mapping
from typing import Final, NamedTuple

#: A piece of a frame: marks, then `{word}`, `{word:example}` or plain text, then marks.
_TOKEN: Final = re.compile(
    r"""(["“‘„«(¿¡]*)(?:\{([^{}:]+)(?::([^{}]+))?\}|([^{}]*?))(["”»).,;:?!。]*)"""
)

#: The level of each factor.
Levels = Mapping[str, str]


class WordClass(NamedTuple):
    """The words that may stand in one place of a frame."""

    like: str  # an example, in the form that the frame needs
    features: str = ""  # in which that form is to be changed, such as Number=Plur
    templates: tuple[str, ...] = ()  # by default that of the example
    where: tuple[tuple[str, tuple[str, ...]], ...] = ()  # paths, each with the values it may have
    lemmas: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    limits: tuple[tuple[str, float, float], ...] = ()  # norms, each with its least and its most
    reuse: bool = False  # whether several items may have the same word

    def changed(self, text: str) -> "WordClass":
        """The class with other features or, if the text has no `=`, with another example."""
        if "=" not in text:
            return self._replace(like=text, features="")
        return self._with(_stated(self.features) | _stated(text))

    def agreeing(self, words: Mapping[str, "WordClass"]) -> "WordClass":
        """The class with each value `@word` replaced by what is stated for that word, if any."""
        return self._with(
            {
                name: _stated(words[value[1:]].features).get(name, "") if "@" in value else value
                for name, value in _stated(self.features).items()
            }
        )

    def _with(self, features: Mapping[str, str]) -> "WordClass":
        return self._replace(features="|".join(f"{n}={v}" for n, v in features.items() if v))


def _stated(features: str) -> dict[str, str]:
    return {name: value for name, _, value in (f.partition("=") for f in features.split("|"))}


class FrameToken(NamedTuple):
    """A word of a frame: one to be drawn, one of some alternatives, or a fixed one."""

    region: str
    name: str  # of the word that is drawn; otherwise its text, such as de/het
    repeat: int  # how often that name came before in the region
    word: WordClass | None
    before: str
    after: str

    @property
    def key(self) -> tuple[str, str, int]:
        """What it shares with the same token in other conditions."""
        return ("", self.name, 0) if self.word else (self.region, self.name, self.repeat)

    @property
    def alternatives(self) -> list[str]:
        """The forms that a token can have if it is not drawn."""
        return self.name.split("/")


class SentenceFrame(NamedTuple):
    """A sentence with open places, in regions."""

    regions: tuple[str, ...]
    tokens: tuple[FrameToken, ...]
    uses: tuple[str, ...] = ()  # constructions that it is meant to be read with


class DesignCell(NamedTuple):
    """One condition: a level of each factor, and the frame that they make."""

    levels: Levels
    frame: SentenceFrame
    grammatical: bool
    changes: Mapping[str, tuple[str, ...]]  # tokens by name, with the features that must clash
    questions: Mapping[str, SentenceFrame]  # by their answer

    def differences(self, other: "DesignCell") -> list[str]:
        """The factors in which two conditions have different levels."""
        return [name for name, level in self.levels.items() if other.levels[name] != level]


class Matching(NamedTuple):
    """Words of one item that may differ by no more than this in each norm."""

    words: tuple[str, ...]
    tolerances: Mapping[str, float]


class Design(NamedTuple):
    """All that a design file says."""

    name: str
    title: str
    language: str  # as wordfreq names it
    critical: str
    cells: tuple[DesignCell, ...]
    matchings: tuple[Matching, ...]
    answers: Mapping[str, str]  # what participants see for yes and no
    fillers: str  # the design that they come from
    norms: str | None  # the path of a table
    folder: str  # of the file

    def norms_needed(self) -> set[str]:
        """The norms that words are held to or matched on."""
        words = [token.word for cell in self.cells for token in cell.frame.tokens if token.word]
        held = {name for word in words for name, _, _ in word.limits}
        return held.union(*(matching.tolerances for matching in self.matchings))


def label(levels: Levels) -> str:
    """A condition in words."""
    return ", ".join(f"{factor}={level}" for factor, level in levels.items())


def tokens_of(
    regions: Iterable[tuple[str, str]], words: Mapping[str, WordClass]
) -> tuple[FrameToken, ...]:
    """Split the text of each region. Raises KeyError for an unknown word, ValueError for braces."""
    tokens = []
    for region, text in regions:
        names: list[str] = []
        for piece in text.split():
            match = _TOKEN.fullmatch(piece)
            if match is None:
                raise ValueError(piece)
            before, slot, change, plain, after = match.groups()
            word = None if slot is None else words[slot]
            if word and change:
                word = word.changed(change)
            name, word = slot or plain, word and word.agreeing(words)
            tokens.append(FrameToken(region, name, names.count(name), word, before, after))
            names.append(name)
    return tuple(tokens)
