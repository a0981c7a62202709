"""What a word of WordNet is in the grammar: its templates and their fields."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, Final

from lexdb.formats.importing.rows import Fields, Use, fields, read_table, uses
from lexdb.formats.princeton.database import HYPERNYM, INSTANCE, USAGE, Sense, WordnetFiles
from lexdb.formats.wordnet import SORTS, inherit

FOLDER: Final = "english/wordnet"

_uses: Final = cache(uses)


def table(name: str) -> dict[str, Any]:
    """The content of english/wordnet/NAME.toml."""
    return read_table(f"{FOLDER}/{name}")


def templates() -> set[str]:
    """Every template that a table names."""
    rows = [row["uses"] for part in ("noun", "adj", "adv") for row in table("words")[part]]
    rows += [row for frames in table("verbs")["frames"].values() for row in frames.values()]
    return {use.split()[0] for row in rows for use in row.split(",") if use}


class Mapper:
    """Applies the tables to the senses in a database."""

    def __init__(self, database: WordnetFiles) -> None:
        self._database = database
        self._settings = table("lexicon")
        links = list(database.links(HYPERNYM, INSTANCE))
        self._sorts = inherit(read_table(SORTS)["synsets"], links)
        self._kinds = inherit(table("words")["kinds"], links)

    def uses(self, part: str, sense: Sense) -> tuple[str, list[Use]]:
        """The lemma that a sense belongs to, and what it gives that lemma."""
        if part == "verb":
            return self._verb(sense)
        row = next((row for row in table("words")[part] if self._fits(row, sense)), None)
        found = _uses(row["uses"]) if row else []
        given: Fields = {}
        if " " in sense.spelling:
            given["concept"] = (sense.spelling.replace(" ", "_"),)
        if part == "noun":
            given[self._settings["sort"]] = (self.sort(sense),)
        return sense.spelling, [Use(use.template, given | use.fields) for use in found]

    def sort(self, sense: Sense) -> str:
        """The sort of a noun's nearest hypernym that has one, or else that of its topic."""
        return str(
            self._sorts.get(sense.synset.name)
            or table("words")["sorts"].get(str(sense.synset.topic))
            or read_table(SORTS)["otherwise"]
        )

    def domains(self, sense: Sense) -> Iterator[str]:
        """The usage domains of a sense, each by its first word."""
        for target in sense.targets(USAGE):
            if domain := self._database.synsets.get(target):
                yield from domain.words[:1]

    def _fits(self, row: Mapping[str, Any], sense: Sense) -> bool:
        synset = sense.synset
        return (
            ("topics" not in row or synset.topic in row["topics"])
            and ("kind" not in row or self._kinds.get(synset.name) == row["kind"])
            and ("marker" not in row or sense.marker == row["marker"])
            and ("tagged" not in row or bool(sense.tagged) == row["tagged"])
            and ("word" not in row or bool(_pattern(row["word"]).fullmatch(sense.spelling)))
            and ("instance" not in row or bool(synset.targets(INSTANCE)) == row["instance"])
            and ("domain" not in row or row["domain"] in self.domains(sense))
        )

    def _verb(self, sense: Sense) -> tuple[str, list[Use]]:
        verbs = table("verbs")
        for phrase in verbs["phrases"]:
            match = _pattern(phrase["word"]).fullmatch(sense.spelling)
            if match and (sense.tagged or not phrase.get("tagged")):
                break
        else:
            return sense.spelling, []
        groups = match.groups("")
        given = fields(verbs["kinds"].get(str(sense.synset.topic), ""))
        given |= _filled(phrase.get("fields", ""), groups)
        if " " in sense.spelling:
            given["concept"] = (sense.spelling.replace(" ", "_"),)
        rows = verbs["frames"][phrase["frames"]]
        found = [use for frame in sense.frames for use in _uses(rows.get(str(frame), ""))]
        return groups[0], [Use(use.template, given | use.fields) for use in found]


def _filled(row: str, groups: Sequence[str]) -> Fields:
    """The fields of a row, without those whose group of a pattern is empty."""
    return {name: forms for name, forms in fields(row, groups).items() if all(forms)}


@cache
def _pattern(text: str) -> re.Pattern[str]:
    """A regular expression, in which `{name}` is any word of that list in verbs.toml."""
    for name, words in table("verbs")["lists"].items():
        text = text.replace(f"{{{name}}}", "|".join(words.split()))
    return re.compile(text)
