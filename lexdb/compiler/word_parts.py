"""How the forms of one lemma depend on those of others, as a compound's on its last part.

This is the only such dependence, and it has three limits:

- Only a user's own lemmas ask. Bundled and imported ones are taken as they stand.
- A lemma sees the lemmas of words that are a part of its own word, and the bundled lemmas of the
  whole word. So there are no cycles, and `depends_on` can tell what a change reaches.
- Imported lemmas are not seen.
"""

import re
from collections.abc import Callable, Collection
from typing import Final, NamedTuple

from lexdb.cache import Cache
from lexdb.compiler.diagnostics import CompileError
from lexdb.compiler.fields import Fields
from lexdb.compiler.inheritance.lemmas import given_fields
from lexdb.compiler.reading.sources import is_bundled
from lexdb.compiler.reading.tree import Lemma
from lexdb.compiler.reading.values import amount_of
from lexdb.compiler.rules.structures import Structure

_CACHE_BYTES: Final = 10_000_000
_BYTES_A_PART: Final = 1000
_WRITTEN: Final = re.compile(r".*\.(lex|csv|tsv|xlsx(\[.*\])?)", re.IGNORECASE | re.DOTALL)


def is_own(file: str) -> bool:
    """Whether the lemmas of a file, by the name that a lexicon keeps, were written by a user."""
    return _WRITTEN.fullmatch(file) is not None and not is_bundled(file)


def depends_on(word: str, changed: Collection[str]) -> bool:
    """Whether a user's lemma may get other forms when the lemmas of some words change."""
    if len(changed) < len(word) ** 2:
        return any(other in word for other in changed)
    return any(
        word[start:stop] in changed for stop in range(len(word) + 1) for start in range(stop)
    )


class _Part(NamedTuple):
    own: bool
    lineage: tuple[str, ...]
    fields: Fields


class WordParts:
    """Gives each lemma its fields, with a way to look up the parts of its word.

    Args:
        uses: gives the lemmas that the sources have for a word, one for each template.
        structure: gives the structure of such a lemma.
        file_name: gives the name that the lexicon keeps for a lemma's file.
    """

    def __init__(
        self,
        uses: Callable[[str], list[Lemma]],
        structure: Callable[[Lemma], Structure],
        file_name: Callable[[str], str],
    ) -> None:
        self._uses = uses
        self._structure = structure
        self._file_name = file_name
        self._own: dict[str, bool] = {}
        self._parts: Cache[str, list[_Part]] = Cache(
            self._read, lambda parts: _BYTES_A_PART * len(parts), _CACHE_BYTES
        )

    def is_own(self, lemma: Lemma) -> bool:
        """Whether a user wrote a lemma, so that it may look up its parts."""
        if (own := self._own.get(lemma.file)) is None:
            own = self._own[lemma.file] = is_own(self._file_name(lemma.file))
        return own

    def fields(self, use: Lemma) -> Fields:
        """The fields of a lemma that has one template."""
        structure = self._structure(use)
        lookup = self.look_up if self.is_own(use) else None
        return Fields(given_fields(use, structure), structure.defaults.evaluators, lookup)

    def look_up(self, template: str, word: str, whole: str) -> list[Fields]:
        """The lemmas of a word that `whole` may see: the user's first, then by falling weight."""
        if word not in whole:
            return []
        return [
            part.fields
            for part in self._parts[word]
            if template in part.lineage and not (part.own and word == whole)
        ]

    def _read(self, word: str) -> list[_Part]:
        parts = []
        try:
            for use in self._uses(word):
                fields = self.fields(use)
                parts.append(_Part(bool(fields.lookup), self._structure(use).lineage, fields))
        except CompileError:
            return []  # it is reported when that lemma is compiled
        return sorted(parts, key=_precedence)


def _precedence(part: _Part) -> tuple[object, ...]:
    """The order of a word's lemmas, which must not depend on where they are written."""
    weight = amount_of(next(iter(part.fields.get("weight", ())), "1")) or 0
    return not part.own, -weight, part.lineage, sorted(part.fields.items())
