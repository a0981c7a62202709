"""The tables that say what Alpino's frames and forms are in the Dutch grammar."""

from pathlib import Path
from typing import Any, Final

from lexdb.bundled import ROOT
from lexdb.formats.importing.rows import read_table

FOLDER: Final = Path(ROOT, "dutch", "alpino")


def table(name: str) -> dict[str, Any]:
    """The content of dutch/alpino/NAME.toml."""
    return read_table(f"dutch/alpino/{name}")


def templates() -> set[str]:
    """Every template that a table names."""
    rows: list[str] = []
    for name in "verbs", "nouns", "adjectives", "adverbs":
        for section in "frames", "fixed", "class_uses", "single", "tags":
            rows += table(name).get(section, {}).values()
        rows += (paradigm["uses"] for paradigm in table(name).get("paradigms", ()))
    return {use.split()[0] for row in rows for use in row.split(",") if use}
