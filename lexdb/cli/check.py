"""`lexdb check`."""

import click

from lexdb.cli._options import json_option, lexicon_option, open_lexicon
from lexdb.cli._output import NEGATIVE, emit, emit_json


@click.command("check")
@lexicon_option
@json_option
def command(lexicon_path: str | None, as_json: bool) -> None:
    """Verify a lexicon file.

    This checks SQLite's own structure, the checksum of the content, and every index against the
    entries. The exit status is 1 if it finds a problem.

    \b
    Examples:
      lexdb check -l received.lexdb
    """
    from lexdb.building import check
    from lexdb.bundled import language_of

    path = open_lexicon(lexicon_path).path if language_of(lexicon_path) else lexicon_path or ""
    problems = check(path)
    if as_json:
        emit_json({"file": path, "ok": not problems, "problems": problems})
    else:
        for line in problems or [f"{path}: ok"]:
            emit(line)
    if problems:
        raise SystemExit(NEGATIVE)
