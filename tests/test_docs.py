"""The examples in the README and in docs/ run, and print what the pages show.

A page runs from top to bottom in a folder of its own, which holds a copy of fixtures/.
`pycon` blocks are doctests. In `console` blocks each `$` line is run by bash. An `sql` block
runs on the Dutch lexicon, and its last line is a comment with the answer. Comments on the lines
before a block change what happens to it:

    <!-- file: NAME -->      the block is written to that file
    <!-- slow -->            it runs only if LEXDB_SLOW is set
    <!-- needs: PROGRAM -->  it runs only if these programs are installed
    <!-- alpino -->          it finds the Alpino build as big.lexdb
"""

import doctest
import os
import re
import shlex
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import pytest

ROOT = Path(__file__).resolve().parent.parent
PAGES = [*ROOT.glob("README.md"), *sorted((ROOT / "docs").glob("*.md"))]
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE

# Reading all of the view `entries` on the Alpino build takes nearly twice as many.
MOST_INSTRUCTIONS = 32_000_000

BLOCK = re.compile(r"^((?:<!--.*-->\n+)*)```(\w*)\n((?:.*\n)*?)```$", re.MULTILINE)
MARK = re.compile(r"<!-- *(\w+):? *(.*?) *-->")
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
# A build names its stages only if it is slow, which depends on the machine. Which page is the
# first to need a bundled lexicon depends on the run.
PROGRESS = re.compile(r"^(\w+( \w+)?\.\.\.|Building the bundled .*)\n", re.MULTILINE)
LINK = re.compile(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)")
HEADING = re.compile(r"^#+ (.*)", re.MULTILINE)

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)


class Block(NamedTuple):
    language: str
    text: str
    marks: dict[str, str]
    line: int


def blocks(text):
    for match in BLOCK.finditer(text):
        line = text.count("\n", 0, match.start(3))
        yield Block(match[2], match[3], dict(MARK.findall(match[1])), line)


def missing_for(block, request):
    """Provide what the block needs, or say what cannot be had."""
    for program in block.marks.get("needs", "").split():
        if not shutil.which(program):
            return f"{program} is not installed"
    if "alpino" in block.marks and not os.path.exists("big.lexdb"):
        try:
            os.symlink(request.getfixturevalue("alpino_path"), "big.lexdb")
        except pytest.skip.Exception as skip:
            return str(skip)
    return None


def run_python(block, page, variables):
    test = doctest.DocTestParser().get_doctest(block.text, {}, page.name, str(page), block.line)
    test.globs = variables
    report = []
    doctest.DocTestRunner(optionflags=FLAGS).run(test, out=report.append, clear_globs=False)
    return report


def run_shell(block, page):
    report = []
    for command, shown in COMMAND.findall(block.text):
        done = subprocess.run(
            ["bash", "-c", command],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=900,
        )
        if shown.strip():
            right = doctest.OutputChecker().check_output(
                shown, PROGRESS.sub("", done.stdout), FLAGS
            )
        else:
            right = done.returncode == 0
        if not right:
            report.append(
                f"{page.name}:{block.line}: $ {command}\nThe page shows:\n{shown}"
                f"It ended with status {done.returncode} and printed:\n{done.stdout[:4000]}"
            )
    return report


def run_sql(block, page, path):
    """Run a query in Python's own sqlite3, and interrupt it if it takes too many instructions."""
    query, _, shown = block.text.rpartition("-- ")
    with closing(sqlite3.connect(path)) as connection:
        connection.set_progress_handler(lambda: True, MOST_INSTRUCTIONS)
        answer = " ".join(str(cell) for row in connection.execute(query) for cell in row)
    pattern = " ".join(map(re.escape, shown.split())).replace(r" \.\.\.", ".*")
    if re.fullmatch(pattern.replace(r"\.\.\. ", "(.* )?"), answer):
        return []
    return [f"{page.name}:{block.line}: {query}The page shows {shown}It gave {answer[:4000]}"]


@pytest.fixture
def workplace(tmp_path, monkeypatch, fixtures, dutch_path):
    """An empty folder to work in, with this interpreter's `python` and `lexdb` on the path."""
    programs = tmp_path / "bin"
    programs.mkdir()
    for name, arguments in ("python", ""), ("lexdb", "-m lexdb"):
        script = f'#!/bin/sh\nexec {shlex.quote(sys.executable)} {arguments} "$@"\n'
        (programs / name).write_text(script)
        (programs / name).chmod(0o755)
    monkeypatch.setenv("PATH", str(programs), prepend=os.pathsep)
    if "LEXDB_TEST_DUTCH" in os.environ:
        monkeypatch.setenv("LEXDB_LEXICON", str(dutch_path))
    shutil.copytree(fixtures, tmp_path / "work" / "fixtures")
    monkeypatch.chdir(tmp_path / "work")


@each_page
def test_examples_print_what_the_page_shows(page, workplace, request):
    variables, failures, skipped = {"__name__": "__main__"}, [], []
    for block in blocks(page.read_text(encoding="utf-8")):
        if "slow" in block.marks and not os.environ.get("LEXDB_SLOW"):
            continue
        if reason := missing_for(block, request):
            skipped.append(reason)
        elif name := block.marks.get("file"):
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_text(block.text, encoding="utf-8")
        elif block.language == "pycon":
            failures += run_python(block, page, variables)
        elif block.language == "console":
            failures += run_shell(block, page)
        elif block.language == "sql":
            failures += run_sql(block, page, request.getfixturevalue("dutch_path"))
    if failures:
        pytest.fail("\n".join(failures), pytrace=False)
    if skipped:
        pytest.skip(f"{len(skipped)} of the examples did not run: {skipped[0]}")


def test_the_queries_use_indexes_on_the_alpino_build(alpino_path):
    page = ROOT / "docs" / "sql.md"
    queries = [each for each in blocks(page.read_text(encoding="utf-8")) if each.language == "sql"]
    assert len(queries) >= 12
    assert [fault for query in queries for fault in run_sql(query, page, alpino_path)] == []


def anchors(page):
    headings = HEADING.findall(BLOCK.sub("", page.read_text(encoding="utf-8")))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@each_page
def test_links_lead_to_files_and_headings(page):
    prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    for name, anchor in LINK.findall(prose):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"
