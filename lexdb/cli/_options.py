"""The options that commands share, and the opening of the lexicon that they name."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Final

import click

import lexdb

if TYPE_CHECKING:
    from lexdb import Lexicon

#: Past this many bytes, loading every index costs more time and memory than it saves.
_LARGEST_PRELOADED: Final = 40_000_000

lexicon_option = click.option(
    "-l",
    "--lexicon",
    "lexicon_path",
    metavar="FILE",
    envvar="LEXDB_LEXICON",
    help="The lexicon to read. Default: $LEXDB_LEXICON, else the bundled Dutch one.",
)

json_option = click.option("--json", "as_json", is_flag=True, help="Write one JSON object a line.")


def open_lexicon(path: str | None, *, busy: bool = False) -> Lexicon:
    """Open the lexicon that `lexicon_option` gave, until the command ends.

    Args:
        path: the file, or None for the bundled lexicon.
        busy: whether the command will look up thousands of keys. Only then, and only if the
            file is not large, are the indexes preloaded.
    """
    large = path is not None and os.path.isfile(path) and os.path.getsize(path) > _LARGEST_PRELOADED
    lexicon = lexdb.open(path, preload=busy and not large)
    return click.get_current_context().with_resource(lexicon)
