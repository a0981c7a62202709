"""Word lists of any size: real lemmas in a seeded order, and then invented ones like them."""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import count
from pathlib import Path
from typing import Final

from lexdb.compiler import Compiler, Lemma
from lexdb.compiler.reading.imported import encode_lemmas
from lexdb.model import Lexeme, Shape

#: The fields that spell a form of the lemma, or its concept.
_SPELT: Final = re.compile(
    "base|concept|diminutive|imperative|inflected|inverted|plural|second|stem|third"
    "|(comparative|superlative|participle|past|present).*"
)
_SPARE: Final = 1.02  # since some entries turn out equal, and are merged
_SYLLABLES: Final = [c + v for c in "bdfgklmnprstvwz" for v in ("a", "e", "i", "o", "oe", "ui")]


class _Tally:
    """Takes a writer's place, and counts the entries of each lemma in each file."""

    def __init__(self) -> None:
        self.counts: Counter[tuple[str, str]] = Counter()
        self._last = ("", "")
        self._numbers = count()

    def add_shape(self, shape: Shape) -> int:
        return next(self._numbers)

    def add_lexeme(self, lexeme: Lexeme) -> int:
        self._last = lexeme.lemma, lexeme.file
        return 0

    def add(self, shape: int, lexeme: int, slots: object) -> None:
        self.counts[self._last] += 1


class Vocabulary:
    """The lemmas that can be added to a compiler's sources, which uses the compiler up."""

    def __init__(self, compiler: Compiler, lemmas: Iterable[Lemma]) -> None:
        self._uses: defaultdict[tuple[str, str], list[Lemma]] = defaultdict(list)
        for lemma in lemmas:
            self._uses[lemma.word, lemma.file].append(lemma)
        compiler.add(lemma for uses in self._uses.values() for lemma in uses)
        compiler.compile(tally := _Tally())
        self._counts = tally.counts
        self._own = sum(n for key, n in tally.counts.items() if key not in self._uses)

    def write(self, path: Path, entries: int) -> None:
        """Write a `.lemmas` source that brings the lexicon to about so many entries."""
        path.write_bytes(encode_lemmas(self._lemmas(_SPARE * entries - self._own)))

    def _lemmas(self, entries: float) -> Iterator[Lemma]:
        rng = random.Random(1)
        keys = rng.sample(sorted(self._uses), len(self._uses))
        for lap in count():
            for key in keys:
                if entries <= 0:
                    return
                entries -= self._counts[key]
                prefix = "".join(rng.choices(_SYLLABLES, k=2)) if lap else ""
                yield from (_prefixed(lemma, prefix) for lemma in self._uses[key])


def _prefixed(lemma: Lemma, prefix: str) -> Lemma:
    fields = {
        name: tuple(prefix + form for form in forms) if _SPELT.fullmatch(name) else forms
        for name, forms in lemma.fields.items()
    }
    return lemma._replace(word=prefix + lemma.word, fields=fields)
