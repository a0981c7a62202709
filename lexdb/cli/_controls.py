"""The options that say what a generated sentence may be."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import reduce
from typing import TYPE_CHECKING, Any

import click

from lexdb.cli._batch import Command, batch_options
from lexdb.cli._options import json_option, lexicon_option
from lexdb.cli._output import note
from lexdb.store.constraints import read_constraints

if TYPE_CHECKING:
    from lexdb import Lexicon

_LISTED = 10

_OPTIONS = (
    click.option(
        "--concept", "concepts", multiple=True, metavar="C", help="Each sentence has this."
    ),
    click.option(
        "--construction",
        "constructions",
        multiple=True,
        metavar="NAME",
        help="Each sentence uses this template or rule, named as `info` lists it.",
    ),
    click.option("--without", multiple=True, metavar="NAME", help="No sentence uses this one."),
    click.option(
        "--vocabulary",
        type=click.Path(exists=True, dir_okay=False),
        metavar="FILE",
        help="Use only the lemmas and forms in this file, one on a line.",
    ),
    click.option("--function-words", is_flag=True, help="Allow those besides the vocabulary."),
    click.option(
        "--min-words", type=click.IntRange(min=0), metavar="N", help="At least this long."
    ),
    click.option("--max-words", type=click.IntRange(min=1), metavar="N", help="At most this long."),
    click.option("--force", metavar="KIND", help="Only this kind: statement, question or command."),
    click.option("--tense", metavar="TENSE", help="The tense of the main clause: present or past."),
    click.option(
        "--feature", "features", multiple=True, metavar="PATH=VALUE", help="A feature of the root."
    ),
    click.option(
        "--depth",
        multiple=True,
        metavar="KIND=N[..M]",
        help="Nest complement, relative or pp this deeply, up to 12.",
    ),
    click.option(
        "--require",
        multiple=True,
        metavar="POSITION:WHAT",
        help="Each sentence has this word, construction or kind there, as in subject:pp.",
    ),
    click.option(
        "--forbid", multiple=True, metavar="POSITION:WHAT", help="No sentence has it there."
    ),
    click.option("--only", multiple=True, metavar="POSITION:WHAT", help="It occurs nowhere else."),
    click.option("--evenly", is_flag=True, help="Draw all words that fit equally often."),
    click.option("--sorts/--no-sorts", default=True, help="Whether sorts bind. Default: they do."),
    click.option(
        "--budget", type=click.IntRange(min=1), metavar="N", help="Steps for one sentence."
    ),
)


def control_options(command: Command) -> Command:
    """Add the options that `library_options` reads."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def phenomenon_options(things: str, choice: str) -> Callable[[Command], Command]:
    """The options of a command in which phenomena take turns. `choice` explains --phenomenon."""
    options: list[Callable[[Command], Command]] = [
        click.option(
            "-n", type=click.IntRange(min=0), default=10, metavar="N", help="How many. Default: 10."
        ),
        click.option(
            "--seed", type=int, metavar="S", help=f"The same seed gives the same {things}."
        ),
        click.option("--phenomenon", "phenomena", multiple=True, metavar="P", help=choice),
        click.option("--list", "listing", is_flag=True, help="List the phenomena instead."),
        control_options,
        click.option(
            "--format",
            metavar="F",
            help="text, jsonl, csv or tsv. Default: text, or what the output's name suggests.",
        ),
        json_option,
        batch_options,
        click.option("-q", "--quiet", is_flag=True, help="Leave out the summary."),
        lexicon_option,
    ]
    return lambda command: reduce(lambda inner, add: add(inner), reversed(options), command)


def library_options(
    options: dict[str, Any], output: str | None, lexicon: Lexicon
) -> dict[str, Any]:
    """The options that were given, as the library takes them."""
    given = {name: value for name, value in options.items() if value is not None}
    given["features"] = read_constraints(options["features"])
    if (vocabulary := options["vocabulary"]) is not None:
        if output is not None and os.path.exists(output) and os.path.samefile(output, vocabulary):
            raise click.UsageError("the output would overwrite the vocabulary")
        given["vocabulary"] = _read_vocabulary(vocabulary)
        _note_unknown(given["vocabulary"], vocabulary, lexicon)
    return given


def _note_unknown(words: list[str], path: str, lexicon: Lexicon) -> None:
    unknown = [
        word
        for word in dict.fromkeys(words)
        if not (lexicon.find(lemma=word) or lexicon.find(phon=word))
    ]
    if unknown:
        listed = ", ".join(unknown[:_LISTED]) + ", ..." * (len(unknown) > _LISTED)
        note(f"warning: the lexicon lacks {len(unknown):,} of the words in {path}: {listed}")


def _read_vocabulary(path: str) -> list[str]:
    from lexdb.text import sound_lines

    return [word for line in sound_lines(path) if (word := line.text.strip())]
