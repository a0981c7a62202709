"""Sources, IDs, and sources recovered from a lexicon."""

import os
import random
import re
import subprocess
import sys

import pytest

import lexdb
from lexdb import bundled
from lexdb.building import write
from lexdb.compiler import Compiler, Lemma
from lexdb.compiler.paradigms.paradigms import paradigm

WORDS = "lemma,template,article\ntafel,noun,de\n"


def content(path):
    with lexdb.open(path) as lexicon:
        return [(entry.graph, entry.lemma, entry.template, entry.rules) for entry in lexicon]


def checksum(path):
    with lexdb.open(path) as lexicon:
        return lexicon.info()["checksum"]


@pytest.fixture
def small_dutch(fixtures, tmp_path, monkeypatch):
    """Lets the grammar of Table 1 stand in for the bundled one."""
    (home := tmp_path / "package" / "dutch").mkdir(parents=True)
    (home / "core.lex").write_bytes((fixtures / "paper.lex").read_bytes())
    monkeypatch.setattr(bundled, "FOLDER", str(home))
    monkeypatch.setitem(bundled.SOURCES, "dutch-core", str(home / "core.lex"))


def test_the_order_of_definitions_does_not_change_an_id(fixtures, paper_path, tmp_path):
    blocks = re.split(r"\n(?=\S)", (fixtures / "paper.lex").read_text())
    random.Random(1).shuffle(blocks)
    (tmp_path / "a.lex").write_text("\n".join(blocks[::2]))
    (tmp_path / "b.lex").write_text("\n".join(blocks[1::2]))
    lexdb.build([tmp_path / "b.lex", tmp_path / "a.lex"], tmp_path / "out")
    assert content(tmp_path / "out") == content(paper_path)


def test_neither_hash_seed_nor_folder_changes_the_file(fixtures, paper_path, tmp_path):
    (tmp_path / "paper.lex").write_bytes((fixtures / "paper.lex").read_bytes())
    command = [sys.executable, "-m", "lexdb", "build", "paper.lex", "-o", "out"]
    subprocess.run(command, cwd=tmp_path, env={**os.environ, "PYTHONHASHSEED": "7"}, check=True)
    assert checksum(tmp_path / "out") == checksum(paper_path)


def test_duplicates_are_merged_and_the_likelier_one_stays(fixtures, paper_path, tmp_path):
    (tmp_path / "more.lex").write_text("""
boek: noun article=het plural=boeken
template synonym < noun
boek: synonym article=het plural=boeken
rule another_singular: noun -> word
  use inflected_noun
  synsem.number = sing
  weight 0
""")
    lexdb.build([fixtures / "paper.lex", tmp_path / "more.lex"], tmp_path / "out")
    assert set(content(tmp_path / "out")) == set(content(paper_path))


def test_folders_and_includes_read_each_file_once(fixtures, paper_path, tmp_path):
    (folder := tmp_path / "my words").mkdir()
    (folder / "main.lex").write_text(f'include "{fixtures / "paper.lex"}"\ninclude "main.lex"')
    (folder / "words.CSV").write_text(WORDS)
    for ignored in ("~$words.xlsx", ".hidden.lex", "notes.txt"):
        (folder / ignored).write_text("?")
    lexdb.build([folder, fixtures / "paper.lex"], tmp_path / "out")
    assert len(content(tmp_path / "out")) == len(content(paper_path)) + 2


@pytest.mark.parametrize(
    ("sources", "report"),
    [
        (["papr.lex"], "there is no source 'papr.lex'; did you mean 'paper.lex'"),
        (["duch"], "did you mean 'dutch'"),
        (["figure1.txt"], "is no kind of source"),
        (["a\0b"], "a"),
        (["paper.lex", "fcfg"], "whole grammar"),
        ([], "no sources"),
        ([3], "paths, not int"),
    ],
)
def test_bad_sources(fixtures, tmp_path, monkeypatch, sources, report):
    monkeypatch.chdir(fixtures)
    with pytest.raises(lexdb.LexdbError, match=report):
        lexdb.build(sources, tmp_path / "out")
    assert not list(tmp_path.iterdir())


def test_a_build_overwrites_only_a_lexicon_and_only_if_it_succeeds(fixtures, tmp_path):
    (words := tmp_path / "words.csv").write_text(WORDS)
    (other := tmp_path / "thesis.txt").write_text(WORDS)
    for output in (words, other):
        with pytest.raises(lexdb.LexdbError):
            lexdb.build([fixtures / "paper.lex", words], output)
        assert output.read_text() == WORDS
    lexdb.build(fixtures / "paper.lex", tmp_path / "out")
    before = (tmp_path / "out").read_bytes()
    with pytest.raises(lexdb.LexdbError, match="add a grammar"):
        lexdb.build([words], tmp_path / "out")
    assert (tmp_path / "out").read_bytes() == before


def test_progress_is_reported(fixtures, tmp_path):
    (words := tmp_path / "w.csv").write_text(WORDS + "".join(f"n{n},noun,de\n" for n in range(300)))
    calls = []
    lexdb.build(
        [fixtures / "paper.lex", words], tmp_path / "out", progress=lambda *a: calls.append(a)
    )
    counted = [(done, total) for _, done, total in calls if total]
    assert len(counted) > 1 and counted == sorted(counted) and counted[-1][0] <= counted[-1][1]


@pytest.mark.usefixtures("small_dutch")
def test_exported_sources_rebuild_the_same_lexicon(cli, tmp_path):
    (tmp_path / "lists").mkdir()
    (tmp_path / "lists" / "words.csv").write_bytes(WORDS.encode("utf-16"))
    (tmp_path / "main.lex").write_text(f'include "dutch-core"\ninclude "{tmp_path / "lists"}"\n')
    compiler = Compiler([tmp_path / "main.lex"])
    fields = {"article": ("de", "het"), "plural": ()}
    compiler.add([Lemma('a|"b', ("noun",), fields, "facts.pl", 7)], "facts")
    write(compiler, tmp_path / "first")
    assert (
        cli("export", "-l", tmp_path / "first", "--format", "source", "-o", tmp_path / "s").status
        == 0
    )
    lexdb.build([tmp_path / "s"], tmp_path / "second")
    assert checksum(tmp_path / "second") == checksum(tmp_path / "first")
    with lexdb.open(tmp_path / "second") as lexicon:
        (found,) = paradigm(lexicon, 'a|"b')
    assert (found.file, found.line, [form.phon for form in found.forms]) == (
        "facts.pl",
        7,
        ['a|"b'],
    )


def test_an_exported_feature_grammar_rebuilds_the_same_lexicon(cli, tmp_path):
    (tmp_path / "g.fcfg").write_text("S -> N V\nN -> 'Jan'\nV -> 'slaapt'\n")
    lexdb.build([tmp_path / "g.fcfg"], tmp_path / "first")
    cli("export", "-l", tmp_path / "first", "--format", "source", "-o", tmp_path / "s")
    lexdb.build([tmp_path / "s"], tmp_path / "second")
    assert checksum(tmp_path / "second") == checksum(tmp_path / "first")


@pytest.mark.usefixtures("small_dutch")
def test_a_file_or_folder_wins_over_a_bundled_source_except_dutch(tmp_path, monkeypatch):
    for name in ("english/core.lex", "common/base.lex"):
        (tmp_path / "package" / name).parent.mkdir()
        (tmp_path / "package" / name).write_text("")
    (core := tmp_path / "package/english/core.lex").write_text('include "../common/base.lex"')
    monkeypatch.setitem(bundled.SOURCES, "english-core", str(core))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.lex").write_text('include "english-core"')
    assert list(Compiler(["a.lex"]).sources) == ["common/base.lex", "english/core.lex", "a.lex"]
    for name in ("english-core", "dutch-core"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "own.lex").write_text("")
    sources = Compiler(["a.lex", "dutch-core"]).sources
    assert list(sources) == ["dutch/core.lex", "a.lex", "english-core/own.lex"]
    assert sources["a.lex"].data == b'include "english-core"'
    assert list(Compiler(["english-core"]).sources) == ["own.lex"]
