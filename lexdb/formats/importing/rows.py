"""The tables in a language's folder that map another lexicon, and the rows in them."""

import functools
import tomllib
from collections.abc import Container, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from lexdb.bundled import ROOT

Fields: TypeAlias = dict[str, tuple[str, ...]]


class Use(NamedTuple):
    """A template, with the fields that go with it."""

    template: str
    fields: Fields


class Unmapped(Exception):
    """The grammar has no counterpart. The argument is the kind under which it is counted."""


@functools.cache
def read_table(name: str) -> dict[str, Any]:
    """The content of NAME.toml under the folder of languages."""
    return tomllib.loads(Path(ROOT, f"{name}.toml").read_text(encoding="utf-8"))


def uses(row: str, arguments: Sequence[str] = (), nouns: Container[str] = ()) -> list[Use]:
    """Read a row such as "verb+with_preposition preposition=$1, other_template"."""
    return [
        Use(template, fields(" ".join(settings), arguments, nouns))
        for template, *settings in map(str.split, filter(None, row.split(",")))
    ]


def fields(row: str, arguments: Sequence[str] = (), nouns: Container[str] = ()) -> Fields:
    """Read settings such as "auxiliary=hebben|zijn plural=- preposition=$1 fixed=@2".

    `$N` is the Nth of `arguments`. `@N` is the same, where that is the stem of one of `nouns`.
    """

    def value(text: str) -> str:
        if text[0] not in "$@":
            return text
        argument = arguments[int(text[1:]) - 1]
        if text[0] == "$":
            return argument
        noun = argument.replace("_", "")  # Alpino's stems mark the seam of a compound
        if noun not in nouns:
            raise Unmapped("a collocate that is no noun")
        return noun

    settings = (setting.partition("=") for setting in row.split())
    return {
        name: () if text == "-" else tuple(map(value, text.split("|")))
        for name, _, text in settings
    }
