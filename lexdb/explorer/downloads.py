"""What a command would write, as a file for the browser to save."""

import io
from collections.abc import Callable
from typing import Final, TextIO

from flask import Response

from lexdb.explorer.context import FieldError, text

#: Each format with what its button says.
FORMATS: Final = {
    "csv": "CSV",
    "tsv": "TSV",
    "jsonl": "JSON Lines",
    "conllu": "CoNLL-U",
    "pcibex": "for PCIbex",
    "jspsych": "for jsPsych",
}
_EXTENSIONS: Final = {"pcibex": "csv", "jspsych": "js"}


def download(name: str, write: Callable[[TextIO, str], object]) -> Response:
    """The file that `write` makes in the format that the request asks for."""
    format = text("format")
    if format not in FORMATS:
        raise FieldError("format", f"choose from {', '.join(FORMATS)}")
    file = io.StringIO(newline="")
    write(file, format)
    saved_as = f"{name}.{_EXTENSIONS.get(format, format)}"
    disposition = {"Content-Disposition": f"attachment; filename={saved_as}"}
    return Response(file.getvalue(), headers=disposition, mimetype="text/plain")
