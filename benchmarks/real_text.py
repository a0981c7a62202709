"""Readers for the public sets of sentences that the coverage benchmarks parse."""

import random
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple


class Pair(NamedTuple):
    """A minimal pair of BLiMP or BLiMP-NL."""

    phenomenon: str
    paradigm: str
    good: str
    bad: str


class Dependency(NamedTuple):
    """A verb's subject or object in the treebank, by the forms of the two words."""

    relation: str
    verb: str
    dependent: str


class Annotated(NamedTuple):
    """A sentence of the treebank."""

    text: str
    words: int
    dependencies: list[Dependency]


class Role(NamedTuple):
    """A participant of an event in COGS, by the lemmas of the verb and the noun."""

    role: str
    verb: str
    noun: str


def _lines(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").splitlines()


def _blocks(path: Path, comment: str) -> Iterator[tuple[str, list[list[str]]]]:
    """Each sentence of a CoNLL file: the text after `comment`, and its rows."""
    for block in path.read_text(encoding="utf-8").split("\n\n"):
        lines = block.splitlines()
        texts = [line.removeprefix(comment).strip() for line in lines if line.startswith(comment)]
        rows = [line.split("\t") for line in lines if line and not line.startswith("#")]
        if texts and rows:
            yield texts[0], rows


def _pmb(data: Path) -> Iterator[tuple[str, list[list[str]]]]:
    for part in ("train", "dev"):
        yield from _blocks(data / "pmb" / f"nl-gold-{part}.conll", "# raw sent =")


def pmb(data: Path) -> list[str]:
    """The gold texts of the Parallel Meaning Bank, sentence by sentence."""
    return [text for text, _ in _pmb(data)]


def shuffled_pmb(data: Path, seed: int) -> list[str]:
    """The texts of six words or more in another order, each with a capital and its last mark."""
    rng = random.Random(seed)
    texts = []
    for _, rows in _pmb(data):
        words = " ".join(row[0] for row in rows if _is_word(row[0])).replace("~", " ").split()
        if len(set(words)) > 1 and len(words) >= 6:
            if rows[0][3] not in ("PER", "GPE", "GEO", "ORG", "ART", "HAP"):  # the tags of names
                words[0] = words[0].lower()
            texts.append(_shuffled(words, "" if _is_word(rows[-1][0]) else rows[-1][0], rng))
    return texts


def _shuffled(words: list[str], mark: str, rng: random.Random) -> str:
    while (order := rng.sample(words, len(words))) == words:
        pass
    text = " ".join(order)
    return text[0].upper() + text[1:] + mark


def english_pmb(data: Path) -> list[str]:
    """The English gold texts of the Parallel Meaning Bank's development set."""
    return [line for line in _lines(data / "pmb" / "en-gold-dev.txt") if line]


def shuffled_english_pmb(data: Path, seed: int) -> list[str]:
    """As `shuffled_pmb`. A first word keeps its capital unless some text has it without."""
    rng = random.Random(seed)
    rows = [(text, re.findall(r"\w+(?:[-'.,:]\w+)*", text)) for text in english_pmb(data)]
    common = {word for _, words in rows for word in words[1:]}
    texts = []
    for text, (first, *rest) in rows:
        if len(rest) >= 5:
            words = [first.lower() if first.lower() in common else first, *rest]
            texts.append(_shuffled(words, text[-1] if text[-1] in ".?!" else "", rng))
    return texts


def tatoeba(data: Path, language: str = "nld") -> list[str]:
    """The Tatoeba sentences of a language, `nld` or `eng`."""
    return [line for line in _lines(data / "tatoeba" / f"{language}.txt") if line]


def g_suite(data: Path) -> list[str]:
    """The items of Alpino's grammar suite that are meant to parse."""
    lines = _lines(data / "alpino" / "g_suite.sents")
    return [line for line in lines if line.strip() and not line.startswith(("%", "-- "))]


def blimp(data: Path) -> list[Pair]:
    """The minimal pairs of BLiMP-NL."""
    rows = (line.split("\t") for line in _lines(data / "blimp-nl" / "pairs.tsv")[1:])
    return [Pair(row[1], row[3], row[5], row[6]) for row in rows]


def english_blimp(data: Path) -> list[Pair]:
    """The minimal pairs of BLiMP."""
    rows = (line.split("\t") for line in _lines(data / "blimp-en" / "pairs.tsv")[1:])
    return [Pair(row[0], row[1], row[3], row[4]) for row in rows]


def cogs(data: Path) -> list[tuple[str, list[Role]]]:
    """The sentences of COGS with their roles, but for those with the invented form "lended"."""
    sentences = []
    for line in _lines(data / "cogs" / "dev.tsv"):
        text, form, _ = line.split("\t")
        form = form.replace(" ", "")
        nouns = {x: noun for noun, x in re.findall(r"(\w+)\((x_\d+)\)", form.replace("AND", ";"))}
        roles = re.findall(r"([a-z]+)\.(agent|theme|recipient)\(x_\d+,(\w+)\)", form)
        if "lended" not in text:
            sentences.append((text, [Role(role, verb, nouns.get(x, x)) for verb, role, x in roles]))
    return sentences


def ewt(data: Path, part: str = "train") -> list[str]:
    """The texts of UD English-EWT's `train` or `ud-dev` set."""
    return [text for text, _ in _blocks(data / "ud" / f"en_ewt-{part}.conllu", "# text =")]


def treebank(data: Path) -> list[Annotated]:
    """The sentences of UD Dutch-Alpino's development set, with their verbs' subjects and objects.

    Relative pronouns are left out, since a logical form has the noun's variable in their place.
    """
    sentences = []
    for text, rows in _blocks(data / "ud" / "nl_alpino-ud-dev.conllu", "# text ="):
        tokens = {row[0]: row for row in rows if row[0].isdigit()}
        dependencies = [
            Dependency(row[7], tokens[row[6]][1], row[1])
            for row in tokens.values()
            if row[7] in ("nsubj", "nsubj:pass", "obj")
            and tokens[row[6]][3] == "VERB"
            and "PronType=Rel" not in row[5]
        ]
        words = sum(row[3] != "PUNCT" for row in tokens.values())
        sentences.append(Annotated(text, words, dependencies))
    return sentences


def _is_word(token: str) -> bool:
    return any(character.isalnum() for character in token)


def count_words(text: str) -> int:
    """The number of words between the spaces of a text."""
    return sum(map(_is_word, text.split()))
