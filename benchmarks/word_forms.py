"""Own entries and word forms: writing graphs, looking up forms, and the ranking of analyses."""

import json
import random
import resource
import sqlite3
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any, Final

import click

import lexdb
from benchmarks.measure import DATA, Result, agree, microseconds, print_heading, print_row

_COLUMNS: Final = ("Work", "lexdb", "Peer", "Its cost", "Ratio", "Target")
_SHAPES: Final = 300
_SAMPLE: Final = 1_000
_FIRST_QUERY: Final = """
    SELECT DISTINCT path, value FROM entries JOIN features USING (id) WHERE phon = 'liep'
"""


def invented_entries(count: int) -> Iterator[dict[str, Any]]:
    """Entries of 20 features: the form, the lemma, and 18 that are drawn from 12 values each."""
    rng = random.Random(1)
    shapes = [rng.sample([f"f{n}" for n in range(60)], 18) for _ in range(_SHAPES)]
    values = [f"v{n}" for n in range(12)]
    for number in range(count):
        pairs = list(zip(shapes[number % _SHAPES], rng.choices(values, k=18), strict=True))
        word = {"phon": f"w{number}", "lemma": f"l{number // 4}"}
        yield {**word, "graph": {**word, **dict(pairs[:12]), "agr": dict(pairs[12:])}}


def writing(count: int) -> Iterator[Result]:
    """Build from JSON Lines, beside loading them into a table with no index on any feature."""
    with tempfile.TemporaryDirectory() as temporary:
        source, ours, theirs = (Path(temporary, name) for name in ("e.jsonl", "e.lexdb", "e.db"))
        with source.open("w") as file:
            file.writelines(json.dumps(entry) + "\n" for entry in invented_entries(count))
        start = time.process_time()
        lexdb.build([source], ours)
        middle = time.process_time()
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        with closing(sqlite3.connect(theirs)) as connection, source.open() as file, connection:
            connection.execute("CREATE TABLE entries (json)")
            connection.executemany("INSERT INTO entries VALUES (json(?))", zip(file))
        peer = "SQLite, JSON with no index"
        yield Result("Build", middle - start, peer, time.process_time() - middle, unit="s")
        yield Result("Peak memory", peak / (1e6 if sys.platform == "darwin" else 1e3), unit="MB")
        sizes = [path.stat().st_size / count for path in (ours, theirs)]
        yield Result("Size of an entry", sizes[0], peer, sizes[1], unit="B")


def looking_up(lexicon: lexdb.Lexicon) -> Iterator[Result]:
    """`analyze` and `inflect` beside the same question to the view `words`."""
    with closing(sqlite3.connect(lexicon.path)) as connection:
        for function, column in (lexdb.analyze, "phon"), (lexdb.inflect, "lemma"):
            keys = connection.execute(f"SELECT DISTINCT {column} FROM words ORDER BY 1")
            plain = [key for (key,) in keys if key.isalpha() and key.islower()]
            sample = random.Random(1).sample(plain, min(_SAMPLE, len(plain)))
            yield from _beside_sql(lexicon, connection, function, column, sample)
        query = microseconds(lambda: connection.execute(_FIRST_QUERY).fetchall(), 1000, 2)
        yield Result("The distinct features of *liep*, in SQL", query, unit="ms")


def _beside_sql(
    lexicon: lexdb.Lexicon,
    connection: sqlite3.Connection,
    function: Any,
    column: str,
    keys: list[str],
) -> Iterator[Result]:
    sql = f"SELECT * FROM words WHERE {column} = ?"

    def ours() -> list[list[lexdb.WordForm]]:
        return [function(lexicon, key) for key in keys]

    def theirs() -> list[list[Any]]:
        return [connection.execute(sql, (key,)).fetchall() for key in keys]

    first, peer = microseconds(ours, len(keys), 1), microseconds(theirs, len(keys))
    name = f"`{function.__name__}`"
    agree(name, [{word[:5] for word in found} for found in ours()], list(map(set, theirs())))
    yield Result(f"{name}, a new word", first, "`sqlite3`, unranked", peer)
    yield Result(f"{name}, a word again", microseconds(ours, len(keys)), "The same", peer)


def ranking(lexicon: lexdb.Lexicon, treebank: Path) -> Iterator[Result]:
    """How often the first analysis has a token's lemma and tag, where some analysis has."""
    first = chance = total = 0.0
    for line in treebank.read_text("utf-8").splitlines():
        cells = line.split("\t")
        if cells[0].isdigit() and cells[3] != "PUNCT":
            found = [(word.lemma, word.upos) for word in lexdb.analyze(lexicon, cells[1])]
            if (right := (cells[2].replace("_", ""), cells[3])) in found:
                total += 1
                first += found[0] == right
                chance += found.count(right) / len(found)
    ours, theirs = (100 - 100 * hits / total for hits in (first, chance))
    yield Result("A wrong first analysis", ours, "A random one", theirs, unit="%")


@click.command()
@click.option("-l", "--lexicon", "path", metavar="FILE", help="Look up words in this lexicon.")
@click.option("--entries", default=1_000_000, help="How many entries to write, if any.")
def main(path: str | None, entries: int) -> None:
    """Measure the writing of own entries, and the word forms of a Dutch lexicon."""
    if entries:
        print_heading(f"{entries:,} own entries", _COLUMNS)
        for result in writing(entries):
            print_row(result.cells())
    with lexdb.open(path) as lexicon:
        print_heading(f"The word forms of {len(lexicon):,} entries", _COLUMNS)
        results = list(looking_up(lexicon))
        if (treebank := DATA / "ud" / "nl_alpino-ud-dev.conllu").exists():
            results += ranking(lexicon, treebank)
        for result in results:
            print_row(result.cells())


if __name__ == "__main__":
    main()
