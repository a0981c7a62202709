"""`lexdb export`."""

import click

from lexdb.cli._log import notes_from_log
from lexdb.cli._options import lexicon_option, open_lexicon
from lexdb.cli._output import StandardOutput, note
from lexdb.formats.export import FORMATS, export


@click.command("export")
@click.option(
    "--format",
    "form",
    type=click.Choice(FORMATS),
    required=True,
    help="What to write.",
)
@click.option("-o", "--output", "path", metavar="PATH", help="The file or folder to write.")
@lexicon_option
def command(form: str, path: str | None, lexicon_path: str | None) -> None:
    """Write out a lexicon's entries, its word forms or its sources.

    jsonl is one JSON object for each entry, and prolog one fact entry(Id, Graph). csv is the view
    `words`, and unimorph the same in UniMorph's format. They go to the file PATH, or else to
    standard output. source recovers the files that the lexicon was built from into the folder
    PATH, and overwrites none.

    \b
    Examples:
      lexdb export --format jsonl > entries.jsonl
      lexdb export --format prolog -o entries.pl
      lexdb export --format csv -o words.csv
      lexdb export -l received.lexdb --format source -o sources
    """
    if form == "source" and not path:
        raise click.UsageError("--format source needs a folder to write in: -o FOLDER.")
    to_file = path and (path != "-" or form == "source")
    lexicon = open_lexicon(lexicon_path)
    with notes_from_log():
        count = export(lexicon, path if path and to_file else StandardOutput(), form)
    if form == "source":
        note(f"Wrote {count} {'file' if count == 1 else 'files'} in {path}.")
