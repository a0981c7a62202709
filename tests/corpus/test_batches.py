"""Batches of lines, from the command line and from Python."""

import io
import json
import shutil
import subprocess
import sys
from itertools import cycle, islice

import pytest

import lexdb
from lexdb.corpus import parses

DIRTY = b"\n".join(
    [b"She jumps.", b"", b"goat " * 203, b"caf\x81", b"x" * 1_000_001, b"caf\xe9", b"He slept."]
)


@pytest.fixture
def run(cli, meadow_path):
    return lambda *arguments, **options: cli(*arguments, "-l", meadow_path, **options)


def test_each_line_gets_a_record_with_its_number(run, meadow, tmp_path):
    outcome = run("parse", "--json", input=DIRTY)
    assert [(record["line"], record["status"]) for record in outcome.records] == [
        (1, "parsed"),
        (3, "refused"),
        (4, "refused"),
        (5, "refused"),
        (6, "unknown_words"),
        (7, "parsed"),
    ]
    causes = [record["error"] for record in outcome.records if "error" in record]
    assert "200" in causes[0] and "UTF-8" in causes[1] and "1,000,000 bytes" in causes[2]
    assert outcome.status == 1 and "line 4: " in outcome.err

    (path := tmp_path / "in.txt").write_bytes(DIRTY)
    assert run("parse", "--json", "-i", path) == outcome
    assert list(lexdb.batch(meadow, "parse", path)) == outcome.records
    counts = lexdb.write_batch(meadow, "parse", path, tmp_path / "out.jsonl")
    assert counts == {"parsed": 2, "refused": 3, "unknown_words": 1}
    assert (tmp_path / "out.jsonl").read_text(encoding="utf-8") == outcome.out


def test_text_and_conllu_go_on_as_well(run):
    assert run("parse", input=DIRTY).out.count("\n  refused: ") == 3
    trees = run("parse", "--format", "conllu", input=DIRTY).out
    assert [line for line in trees.split("\n") if "sent_id" in line] == [
        "# sent_id = 1",
        "# sent_id = 7",
    ]


@pytest.mark.parametrize("error", [lexdb.LexdbError("too deep"), RecursionError(), KeyError(1)])
def test_a_failure_after_the_parse_refuses_one_line(meadow, monkeypatch, error):
    def scopes(job, result):
        if result.sentence == "She jumps.":
            raise error
        return [[] for _ in result.readings]

    monkeypatch.setattr(parses.Parsing, "_scopes", scopes)
    records = lexdb.batch(meadow, "parse", ["She jumps.", "He slept."], scopes="nltk")
    assert [record["status"] for record in records] == ["refused", "parsed"]


def test_a_bad_option_is_an_error_before_any_line(run, meadow):
    outcome = run("parse", "--category", "zz", "--json", input="She jumps.\n")
    assert (outcome.status, outcome.out) == (2, "")
    for command, options in ("prase", {}), ("parse", {"budgte": 1}), ("realize", {"n": 0}):
        with pytest.raises(lexdb.LexdbError):
            lexdb.batch(meadow, command, [], **options)


def test_a_lexicon_that_changes_ends_the_batch(meadow_path, paper_path, tmp_path):
    path = shutil.copy(meadow_path, tmp_path / "copy.lexdb")
    with lexdb.open(path, preload=False) as lexicon:
        shutil.copy(paper_path, path)
        with pytest.raises(lexdb.UnreadableLexicon, match="has changed"):
            list(lexdb.batch(lexicon, "realize", ["phrase(x): goat(x)"]))


def test_endless_input_is_read_as_it_is_needed(meadow):
    records = lexdb.batch(meadow, "parse", cycle(["She jumps.", ""]))
    assert [record["line"] for record in islice(records, 3)] == [1, 3, 5]


def test_the_input_is_not_overwritten(run, tmp_path):
    (path := tmp_path / "in.txt").write_text("She jumps.\n")
    assert run("parse", "-i", path, "-o", path).status == 2
    assert path.read_text() == "She jumps.\n"


def test_an_interrupted_batch_goes_on_with_the_right_numbers(meadow, tmp_path):
    def stop(done):
        if done == 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        lexdb.write_batch(meadow, "parse", io.BytesIO(DIRTY), tmp_path, shard_size=2, progress=stop)
    lexdb.write_batch(meadow, "parse", io.BytesIO(DIRTY), tmp_path, shard_size=2)
    shards = b"".join(path.read_bytes() for path in sorted(tmp_path.glob("part-*")))
    assert [json.loads(line)["line"] for line in shards.splitlines()] == [1, 3, 4, 5, 6, 7]


@pytest.mark.parametrize("options", [[], ["--tree", "--scopes", "nltk"], ["--json"]])
def test_realize_takes_what_parse_prints(run, options):
    alone = run("parse", "The goat slept.", *options).out
    assert run("realize", input=alone) == (0, "The goat slept.\n", "")
    many = run("parse", *options, input="The goat slept.\nGoat the.\nShe jumps.\n").out
    outcome = run("realize", "--json", input=many)
    said = [record["sentences"] for record in outcome.records]
    assert said == [["The goat slept."], [], ["She jumps."]]
    assert "no reading" in outcome.records[1]["error"] and outcome.status == 1
    outcome = run("realize", input=run("parse", "Goat the.", *options).out)
    assert (outcome.status, outcome.err.count("\n")) == (1, 1) and "no reading" in outcome.err


def test_realize_passes_over_the_note_on_a_guess(cli, clusters_path):
    parsed = cli("parse", "-l", clusters_path, "dat Piet lacht").out
    assert "guessed: Piet" in parsed
    records = cli("realize", "-l", clusters_path, "--json", input=parsed).records
    assert [record["lf"] for record in records] == parsed.splitlines()[::2]


@pytest.mark.parametrize("options", [[], ["--json"], ["--scopes", "tptp"]])
def test_realize_takes_what_generate_prints(run, options):
    made = run("generate", "-n", 3, "--seed", 1, *options).out
    outcome = run("realize", "-n", 1, input=made)
    assert (outcome.status, outcome.out.count("\n")) == (0, 3)


def test_realize_refuses_each_line_that_is_no_form(run):
    outcome = run("realize", "--json", input='hello\nthere\n{"a": 1}\n{\nf(\nbye\n')
    assert [record["line"] for record in outcome.records if record["error"]] == [1, 2, 3, 4, 5, 6]


def test_a_program_can_converse_through_pipes(meadow_path):
    command = [sys.executable, "-m", "lexdb", "parse", "-l", meadow_path, "--json"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        for number, line in enumerate([b"a\n", b"She jumps.\r", b"\nHe slept.\r\n"], 1):
            process.stdin.write(line)
            process.stdin.flush()
            assert json.loads(process.stdout.readline())["line"] == number
