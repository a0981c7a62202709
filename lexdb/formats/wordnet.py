"""The sorts of nouns and facts about words, from a wordnet's lemmas and hypernym links.

A wordnet is a folder with `wn-data-*.tab`, in the format of the Open Multilingual Wordnet, and
`hypernyms.tsv`, whose rows are a synset, a gloss, its hypernyms and what it is an instance of.
"""

import os
import unicodedata
from collections import Counter, defaultdict, deque
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Final

from lexdb.errors import LexdbError
from lexdb.knowledge import Fact
from lexdb.text import sound_lines

#: The table that gives some of Princeton's synsets a sort, for all languages.
SORTS: Final = "common/wordnet_sorts"


class Wordnet:
    """Tells the sort of a noun.

    Args:
        folder: the wordnet.
        sorts: the sort of each of some synsets, the most preferred first.
    """

    def __init__(self, folder: str | os.PathLike[str], sorts: Mapping[str, str]) -> None:
        top = Path(folder)
        lemma_files, links = sorted(top.glob("wn-data-*.tab")), top / "hypernyms.tsv"
        if not lemma_files or not links.is_file():
            raise LexdbError(f"{top} is no wordnet: it needs wn-data-*.tab and hypernyms.tsv")
        self._lemma_files, self._links = lemma_files, links
        self._senses: defaultdict[str, list[str]] = defaultdict(list)
        for lemma, synset in self._all_senses():
            if synset.endswith("-n"):
                self._senses[lemma].append(synset)
        self._preference = list(dict.fromkeys(sorts.values()))
        self._sorts = inherit(sorts, self._hypernyms())

    def _all_senses(self) -> Iterator[tuple[str, str]]:
        for path in self._lemma_files:
            for synset, role, lemma, *_ in _rows(path):
                if role.endswith("lemma") and lemma.strip():
                    yield unicodedata.normalize("NFC", lemma.strip()), synset

    def facts(self) -> Iterator[Fact]:
        """The senses of all words, and the hypernyms of all synsets."""
        for lemma, synset in self._all_senses():
            yield Fact(lemma, "sense", synset)
        for synset, hypernym in self._hypernyms():
            yield Fact(synset, "hypernym", hypernym)

    def _hypernyms(self) -> Iterator[tuple[str, str]]:
        for synset, _, *targets in _rows(self._links):
            for hypernym in " ".join(targets).split():
                yield synset, hypernym

    def words(self, synsets: Collection[str]) -> set[str]:
        """The words that have one of these senses."""
        return {lemma for lemma, synset in self._all_senses() if synset in synsets}

    def __contains__(self, noun: str) -> bool:
        return noun in self._senses

    def sort(self, noun: str) -> str | None:
        """The sort that most senses of `noun` have, if any has one."""
        votes = Counter(self._sorts[s] for s in self._senses.get(noun, ()) if s in self._sorts)
        return min(votes, key=lambda s: (-votes[s], self._preference.index(s)), default=None)

    def is_clear(self, noun: str) -> bool:
        """Whether it lists `noun`, with the same sort in every sense."""
        sorts = {self._sorts.get(sense) for sense in self._senses.get(noun, ())}
        return len(sorts) == 1 and None not in sorts


def inherit(sorts: Mapping[str, str], links: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Hand each sort down, breadth first, so that a synset gets that of its nearest hypernym."""
    hyponyms: defaultdict[str, list[str]] = defaultdict(list)
    for synset, hypernym in links:
        hyponyms[hypernym].append(synset)
    inherited, waiting = dict(sorts), deque(sorts)
    while waiting:
        synset = waiting.popleft()
        for hyponym in hyponyms[synset]:
            if hyponym not in inherited:
                inherited[hyponym] = inherited[synset]
                waiting.append(hyponym)
    return inherited


def _rows(path: Path) -> Iterator[list[str]]:
    for number, line, *_ in sound_lines(path):
        if line.strip() and not line.startswith("#"):
            cells = line.split("\t")
            if len(cells) < 2:
                raise LexdbError(f"{path}:{number}: expected columns with tabs between them")
            yield [*cells, ""]
