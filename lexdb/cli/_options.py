"""The options that commands share, and the opening of the lexicon that they name."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

import lexdb

if TYPE_CHECKING:
    from lexdb import Lexicon

lexicon_option = click.option(
    "-l",
    "--lexicon",
    "lexicon_path",
    metavar="FILE",
    envvar="LEXDB_LEXICON",
    help="A lexicon file, or a bundled language by name. Default: $LEXDB_LEXICON, else dutch.",
)

json_option = click.option("--json", "as_json", is_flag=True, help="Write one JSON object a line.")
strict_option = click.option(
    "--strict", is_flag=True, help="Marks and capitals must be as the grammar prints them."
)
without_option = click.option(
    "--without", multiple=True, metavar="NAME", help="Leave out this template or rule."
)


def open_lexicon(path: str | None, *, busy: bool = False) -> Lexicon:
    """Open the lexicon that `lexicon_option` gave, until the command ends.

    Args:
        path: the file, a bundled language, or None for the default one.
        busy: whether the command will look up thousands of keys. Only then, and only if the
            file is not large, are the indexes preloaded.
    """
    lexicon = lexdb.open(path, preload=None if busy else False)
    return click.get_current_context().with_resource(lexicon)
