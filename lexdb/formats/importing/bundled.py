"""What the sources already say of a word, so that their entries win over imported ones."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, Final

from lexdb.compiler import Compiler, Lemma
from lexdb.formats.importing.rows import Use

_REMEMBERED: Final = 256  # words; the uses of one come together


class Bundled:
    """Answers questions about the lemmas of the sources.

    Args:
        compiler: has read the sources.
        templates: every template that the tables can give.
        settings: a table such as dutch/alpino/lexicon.toml.
    """

    def __init__(
        self, compiler: Compiler, templates: Iterable[str], settings: Mapping[str, Any]
    ) -> None:
        self._compiler = compiler
        self._settings = settings
        self._mapped = {name for template in templates for name in compiler.lineage(template)}
        self._lemmas = lru_cache(_REMEMBERED)(compiler.lemmas)
        self._frames: dict[str, frozenset[str]] = {}

    def covers(self, word: str, use: Use) -> bool:
        """Whether the sources have this word with the same frame."""
        modest = self._settings["modest"].get("templates", [use.template])
        if use.template in modest and self.is_function_word(word):
            return True
        rivals = self._settings.get("gives_way", {}).get(use.template, [])
        for lemma in self._lemmas(word):
            if rivals and self._is(lemma, rivals):
                return True
            if self._has_frame(lemma, use.template) and all(
                _agree(lemma.fields.get(name), use.fields.get(name))
                for name in self._settings["distinctive"]
            ):
                return True
        return False

    def is_function_word(self, word: str) -> bool:
        """Whether the sources have this word outside the open classes."""
        open_classes = self._settings["modest"]["except_to"]
        return not all(self._is(lemma, open_classes) for lemma in self._lemmas(word))

    def lacks_preposition(self, use: Use) -> bool:
        """Whether `use` asks for a preposition that the sources don't have."""
        wanted = self._settings["prepositions"]
        return not all(
            any(self._is(lemma, [wanted["template"]]) for lemma in self._lemmas(word))
            for name in wanted["fields"]
            for word in use.fields.get(name, ())
        )

    def given(self, word: str, template: str) -> list[Mapping[str, tuple[str, ...]]]:
        """The fields that the sources give a word, in each lemma that descends from a template."""
        return [lemma.fields for lemma in self._lemmas(word) if self._is(lemma, [template])]

    def sort(self, noun: str) -> tuple[str, ...]:
        """The sort that the sources give a noun, if they do."""
        field = self._settings["sort"]
        given = (lemma.fields.get(field) for lemma in self._lemmas(noun))
        return next(filter(None, given), ())

    def _is(self, lemma: Lemma, templates: list[str]) -> bool:
        return any(name in templates for name in self._compiler.lineage(lemma.templates[0]))

    def _has_frame(self, lemma: Lemma, template: str) -> bool:
        own = lemma.templates[0]
        counts_as = map(
            self._settings["counts_as"].get, [*self._compiler.lineage(own), *lemma.fields]
        )
        return self._frame(own) == self._frame(template) or template in counts_as

    def _frame(self, template: str) -> frozenset[str]:
        """The ancestors that the tables can tell apart: role_noun is just a noun to them."""
        if template not in self._frames:
            self._frames[template] = frozenset(self._compiler.lineage(template)) & self._mapped
        return self._frames[template]


def _agree(ours: tuple[str, ...] | None, theirs: tuple[str, ...] | None) -> bool:
    return not set(ours).isdisjoint(theirs) if ours and theirs else not ours and not theirs
