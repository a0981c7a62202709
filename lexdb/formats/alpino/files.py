"""Finds Alpino's lexicon files and reads their facts."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Final

from lexdb.errors import LexdbError
from lexdb.formats.alpino.report import Report
from lexdb.formats.prolog_facts import PrologCompound, Skipped, read_clauses

#: Nouns come first, because fixed expressions refer to them.
FILES: Final = ("nouns.pl", "adjectives.pl", "adverbs.pl", "verbs.pl")

#: Alpino's own largest file has about a million bytes.
MAX_BYTES: Final = 50_000_000


def locate(folder: str | os.PathLike[str]) -> list[Path]:
    """The lexicon files in an Alpino checkout, in its Lexicon or in its Lexicon/Build."""
    top = Path(folder)
    if not top.is_dir():
        raise LexdbError(f"{top}: no such folder, so there is no Alpino lexicon to read")
    for place in top / "Lexicon" / "Build", top / "Build", top:
        if found := [place / name for name in FILES if (place / name).is_file()]:
            return found
    raise LexdbError(
        f"{top} is not an Alpino checkout or its Lexicon/Build: it has none of {', '.join(FILES)}"
    )


def count_others(files: list[Path], report: Report) -> None:
    """Report the files that are missing, and those beside them that are not read."""
    folder = files[0].parent
    for name in FILES:
        if folder / name not in files:
            report.warnings.append(f"{folder} has no {name}")
    for other in folder.iterdir():
        if other not in files and other.is_file():
            report.skipped["other files"][f"*{other.suffix}" if other.suffix else other.name] += 1


def facts(path: Path, report: Report) -> Iterator[PrologCompound]:
    """The facts in a file. Its other clauses are counted in `report`."""
    for clause in read_clauses(_text(path, report)):
        if not isinstance(clause, Skipped):
            yield clause
            continue
        report.skipped["clauses"][clause.kind] += 1
        if clause.reason:
            report.warn(path.name, clause.line, f"skipped a clause: {clause.reason}")


def _text(path: Path, report: Report) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise LexdbError(f"{path}: {error.strerror}") from None
    if len(data) > MAX_BYTES:
        raise LexdbError(f"{path} has more than {MAX_BYTES:,} bytes, the limit for an Alpino file")
    lines = []
    warned = False
    for number, line in enumerate(data.splitlines(), 1):
        try:
            lines.append(line.decode("utf-8-sig"))
        except UnicodeDecodeError:
            # Older versions of Alpino are in Latin-1.
            lines.append(line.decode("latin-1"))
            if not warned:
                report.warn(path.name, number, "not UTF-8; such lines are read as Latin-1")
            warned = True
    return "\n".join(lines)
