"""Building again after an edit, beside a full build of the same sources."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import lexdb
from benchmarks.measure import Result, agree
from benchmarks.starting import run_python

_WORDS = {
    "noun article=de": "zwam kraal lier tobbe vlonder sloep gesp kwast plavuis sintel",
    "intransitive_verb": "dobberen klunen prutsen",
    "transitive_verb": "sjorren hozen",
    "adjective": "drassig klam guur bros wulps",
}
_EDITS = {
    "20 more words": "".join(
        f"{word}: {template}\n" for template, words in _WORDS.items() for word in words.split()
    ),
    "a change to `weather_verb`": "extend template weather_verb\n  weight 2\n",
    "a change to `transitive_verb`": "extend template transitive_verb\n  weight 2\n",
}


def results(lexicon: lexdb.Lexicon) -> Iterator[Result]:
    """Whole commands that build on a Dutch lexicon, which this version of lexdb has built."""
    with tempfile.TemporaryDirectory() as folder:
        patch, output = Path(folder, "patch.lex"), Path(folder, "out.lexdb")
        command = ["-m", "lexdb", "build", lexicon.path, str(patch), "-o", str(output)]
        for edit, text in _EDITS.items():
            patch.write_text(text)
            seconds, checksums = [], []
            for options in ["--full"], []:
                seconds.append(run_python(*command, *options, rounds=1, quiet=True)[0] / 1000)
                with lexdb.open(output, preload=False) as built:
                    checksums.append([built.info()["checksum"]])
                output.unlink()
            agree(f"building with {edit}", *checksums)
            yield Result(f"Build with {edit}", seconds[1], "`--full`", seconds[0], unit="s")
