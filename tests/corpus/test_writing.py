"""Formats, files and the summary."""

import csv
import io
import json
import os
import subprocess
import sys

import pytest

import lexdb


def written(lexicon, n=20, **options):
    stream = io.StringIO()
    lexdb.write_corpus(lexicon, stream, n, seed=1, **options)
    return stream.getvalue()


def test_a_corpus_has_the_sentences_of_generate(meadow):
    sentences = list(lexdb.generate(meadow, 20, seed=1, concepts="goat"))
    assert written(meadow, concepts="goat") == "".join(f"{s.text}\t{s.lf}\n" for s in sentences)
    assert written(meadow, concepts="goat", format="text").splitlines() == list(map(str, sentences))


def test_json_lines(meadow):
    line = written(meadow, 1, format="jsonl", scopes="nltk", vocabulary=["every", "mole", "slept"])
    record = json.loads(line)
    assert record["sentence"] == "Every mole slept."
    assert [meadow[word["entry"]].phon for word in record["words"]] == ["every", "mole", "slept"]
    assert {"determiner", "past", "predication"} <= set(record["constructions"])
    assert record["scopes"][0].startswith("all ")
    assert [(node["host"], node["argument"], node["word"]) for node in record["derivation"]] == [
        (None, None, None),
        (0, "predicate", 2),
        (0, "subject", 0),
        (2, "noun", 1),
    ]


@pytest.mark.parametrize(("format", "delimiter"), [("csv", ","), ("tsv", "\t")])
def test_no_cell_is_a_formula(built, format, delimiter):
    lexicon = built("""S -> '=1+1' | '+1' | '-1' | '@SUM(A1)' | '"=2"' | 'a,b'""")
    text = written(lexicon, 6, unique=True, format=format)
    rows = list(csv.DictReader(io.StringIO(text), delimiter=delimiter))
    assert {row["sentence"] for row in rows} == {"'=1+1", "'+1", "'-1", "'@SUM(A1)", '"=2"', "a,b"}
    assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row.values())


def test_the_summary_counts_what_was_written(meadow):
    seen = []
    summary = lexdb.write_corpus(
        meadow, io.StringIO(), 5, seed=7, vocabulary=["he", "waits"], progress=seen.append
    )
    assert (summary.sentences, summary.seed, summary.shortfall) == (5, 7, None)
    assert (summary.lemmas, summary.lengths) == ({"he": 5, "wait": 5}, {2: 5})
    assert summary.constructions["pronoun"] == 5
    assert seen == [1, 2, 3, 4, 5]


def test_a_file_has_the_format_of_its_extension(meadow, tmp_path):
    lexdb.write_corpus(meadow, tmp_path / "out.tsv", 20, seed=1)
    assert (tmp_path / "out.tsv").read_text(encoding="utf-8") == written(meadow, format="tsv")


def test_a_failed_run_leaves_the_earlier_file(meadow, tmp_path):
    (tmp_path / "out.txt").write_text("earlier")
    with pytest.raises(lexdb.GaveUp):
        lexdb.write_corpus(meadow, tmp_path / "out.txt", 5, budget=1)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"format": "xml"}, "no format 'xml'"),
        ({"format": "csv", "trace": True}, "no room for the trace"),
        ({"scopes": "prolog"}, "'tptp' or 'nltk'"),
        ({"jobs": 0}, "jobs must be"),
        ({"jobs": 10_000}, "at most 256"),
        ({"jobs": 2, "scheduler": "anywhere"}, "either jobs or a scheduler"),
        ({"concept": "goat"}, "no option 'concept'"),
    ],
)
def test_bad_options(meadow, options, message):
    with pytest.raises(lexdb.LexdbError, match=message):
        written(meadow, **options)


def test_bad_outputs(meadow, meadow_path, tmp_path):
    with pytest.raises(lexdb.LexdbError, match="is a lexicon"):
        lexdb.write_corpus(meadow, meadow_path, 1)
    with pytest.raises(lexdb.LexdbError, match="can't write"):
        lexdb.write_corpus(meadow, tmp_path / "absent" / "out.txt", 1)


def test_the_command_passes_every_control_on(cli, meadow_path, tmp_path):
    words = tmp_path / "words.txt"
    words.write_text("goat\r\n clover\r\n\r\neat\r\njump\r\n", encoding="utf-16")
    controls = (
        "--concept goat --construction transitive_verb --without pronoun --function-words"
        " --force question --feature synsem.tense=past --min-words 6 --max-words 6 --unique"
    )
    result = cli("generate", "-l", meadow_path, "--json", "--vocabulary", words, *controls.split())
    assert result.status == 0
    assert {record["sentence"] for record in result.records} == {
        f"{first} goat ate {second} clover, right?"
        for first in ("The", "Every")
        for second in ("the", "every")
    }
    assert "10 were asked for, but there are only 4 distinct" in result.err
    assert "6 to 6 words" in result.err


def test_unknown_words_in_a_vocabulary_are_named(cli, meadow_path, tmp_path):
    (tmp_path / "words.txt").write_text("she\njumps\njupm\n")
    done = cli("generate", "-l", meadow_path, "-n", 1, "--vocabulary", tmp_path / "words.txt")
    assert done.out.startswith("She jumps.")
    assert "lacks 1 of the words" in done.err and "jupm" in done.err


def test_exit_statuses(cli, meadow_path):
    impossible = cli("generate", "-l", meadow_path, "--max-words", 1)
    assert (impossible.status, impossible.out) == (1, "")
    assert impossible.err.startswith("impossible")
    assert cli("generate", "-l", meadow_path, "--budget", 1).err.startswith("gave up")
    assert cli("generate", "-l", meadow_path, "--construction", "nothing").status == 2
    assert cli("generate", "-l", meadow_path, "--feature", "tense").status == 2
    assert cli("generate", "-l", meadow_path, "--quiet").err == ""


def test_the_trace_is_a_table_or_data(cli, paper_path):
    assert cli("generate", "-l", paper_path, "--trace").out.startswith("Step  Action")
    (record,) = cli("generate", "-l", paper_path, "-n", 1, "--trace", "--json").records
    assert record["trace"][-1]["result"] == record["sentence"]


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar(meadow_path):
    reader, terminal = os.openpty()
    command = [sys.executable, "-m", "lexdb", "generate", "-l", meadow_path, "-n", "7"]
    environment = os.environ | {"TERM": "xterm"}
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=terminal, env=environment)
    shown = os.read(reader, 65536)
    os.close(reader)
    os.close(terminal)
    assert b"/7" in shown
    assert len(done.stdout.splitlines()) == 7
