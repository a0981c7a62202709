import pytest

import lexdb
from lexdb.compiler.paradigms import paradigms
from lexdb.compiler.paradigms.paradigms import paradigm
from lexdb.model import Grammar, Lexeme
from lexdb.store.lexicon import store_of
from lexdb.store.writer import Writer

SOURCE = """mode m rank 1
template particle
  is particle[]
template verb
  field person
  field past
  stage verb
  is s[finite: yes]
  arg subject left m = np[person: $person]
  brings particle "op"
rule present: verb -> word
  phon lemma + "t"
rule past: verb -> word
  phon past
rule passive: verb -> word
  has object
rule infinitive: verb -> word
  synsem.finite = no
rule imperative: verb -> word
  subject.synsem.person = 2
rule plural: verb -> word
  unless person = 3
  arg object right m
regen: verb person=3
"""


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    folder = tmp_path_factory.mktemp("paradigm")
    (folder / "g.lex").write_text(SOURCE)
    lexdb.build([folder / "g.lex"], folder / "g.lexdb")
    (folder / "g.lex").unlink()
    return folder / "g.lexdb"


def test_forms_and_refusals_come_from_the_stored_sources(path):
    with lexdb.open(path) as lexicon:
        (found,) = paradigm(lexicon, "regen")
        (form,) = found.forms
        assert form[:3] == ("regent", r"s\np", ("present",))
        assert lexicon[form.id].phon == "regent"
        assert {each.rule: (each.reason, each.line) for each in found.refusals} == {
            "past": ("the lemma has no such form", 14),
            "passive": ("it has no object", 16),
            "infinitive": ("clash at synsem.finite: yes (g.lex:8:16) against no (g.lex:18:19)", 18),
            "imperative": ("its person (3) doesn't go with 2", 20),
            "plural": ("its person is 3", 22),
        }
        assert [each.template for each in paradigm(lexicon, "op")] == ["particle"]
        assert paradigm(lexicon, "sneeuw") == []


def test_the_command(cli, path):
    shown = cli("paradigm", "regen", "-l", path)
    assert "regent" in shown.out and "it has no object (g.lex:16)" in shown.out
    (record,) = cli("paradigm", "regen", "-l", path, "--json", "--rule", "past").records
    assert [refusal["rule"] for refusal in record["refusals"]] == ["past"]
    missed = cli("paradigm", "regent", "-l", path)
    assert missed.status == 1 and "a form of regen" in missed.err
    assert "the nearest lemma is regen" in cli("paradigm", "rgeen", "-l", path).err
    assert "did you mean 'past'?" in cli("paradigm", "regen", "-l", path, "--rule", "pst").err


@pytest.mark.parametrize(
    ("source", "report"),
    [
        ('include "other.lex"\n?', "g.lex:2:1: unknown declaration"),
        (
            f'spelling f\n  "(a+)+b" -> ""\ntemplate t\n  phon f("{"a" * 60}")\nregen: t',
            "no answer within 0.001 s",
        ),
    ],
    ids=["mistaken", "endless"],
)
def test_sources_that_do_not_belong_to_the_file(path, tmp_path, monkeypatch, source, report):
    monkeypatch.setattr(paradigms, "MAX_SECONDS", 0.001 if "f(" in source else 60)
    with lexdb.open(path) as lexicon, Writer(tmp_path / "odd.lexdb") as writer:
        store = store_of(lexicon)
        shape = writer.add_shape(store.shape(store.record(0).shape))
        writer.add(shape, writer.add_lexeme(Lexeme("regen", 1, "g.lex", 1)), store.record(0).slots)
        writer.add_source("g.lex", source.encode())
        writer.finish(Grammar(), store.definitions)
    with lexdb.open(tmp_path / "odd.lexdb") as odd, pytest.raises(lexdb.LexdbError, match=report):
        paradigm(odd, "regen")
