"""Each command's function gives what the command prints."""

import io
import pkgutil

import pytest

import lexdb

SENTENCE = "die Nederlander ontdekt diepe betekenissen"


def test_no_module_hides_a_public_name():
    assert not {module.name for module in pkgutil.iter_modules(lexdb.__path__)} & {*lexdb.__all__}


def test_check(paper, paper_path, tmp_path):
    assert lexdb.check(paper) == lexdb.check(paper_path) == []
    (tmp_path / "cut.lexdb").write_bytes(paper_path.read_bytes()[:9000])
    assert "truncated" in lexdb.check(tmp_path / "cut.lexdb")[0]


def test_diff(paper, clusters):
    assert list(lexdb.diff(paper, paper)) == []
    kinds = {each.kind for each in lexdb.diff(paper, clusters) if each.lemma == "ontdekken"}
    assert kinds == {"removed"}


def test_paradigm(paper):
    (found,) = lexdb.paradigm(paper, "ontdekken")
    assert {form.id for form in found.forms} == set(paper.find(lemma="ontdekken").ids)
    with pytest.raises(lexdb.LexdbError, match="no rule"):
        lexdb.paradigm(paper, "ontdekken", rule="absent")


def test_export(cli, paper, tmp_path):
    assert lexdb.export(paper, stream := io.StringIO()) == len(paper)
    assert stream.getvalue() == cli("export", "-l", paper.path, "--format", "jsonl").out
    lexdb.export(paper, tmp_path / "entries.pl")
    assert "entry(0," in (tmp_path / "entries.pl").read_text(encoding="utf-8")
    assert lexdb.export(paper, tmp_path, "source") == 1 and (tmp_path / "paper.lex").exists()


def test_sql(paper):
    query = "SELECT phon, lemma AS phon FROM entries WHERE phon = :word"
    expected = [{"phon": "diepe", "phon:2": "diep"}]
    assert list(lexdb.sql(paper, query, {"word": "diepe"})) == expected
    assert list(lexdb.sql(paper, "SELECT ? AS a", [1])) == [{"a": 1}]
    for arguments in [("DELETE FROM records",), (query, {}), (query, [object()]), (query, 1)]:
        with pytest.raises(lexdb.LexdbError):
            lexdb.sql(paper, *arguments)


def test_conllu(cli, paper):
    parse = lexdb.parse(paper, SENTENCE)
    printed = cli("parse", "-l", paper.path, "--format", "conllu", SENTENCE).out
    assert lexdb.to_conllu(parse) == printed
    made = lexdb.to_conllu(next(lexdb.generate(paper, 1, seed=1)), sent_id="a")
    assert made.startswith("# sent_id = a\n# text = ")
    with pytest.raises(lexdb.LexdbError, match="no_parse"):
        lexdb.to_conllu(lexdb.parse(paper, "die die"))


def test_latex(cli, paper):
    printed = cli("show", 0, "-l", paper.path, "--format", "latex").out
    assert lexdb.dumps(paper[0].graph, "latex").split() == printed.split()
    assert "\\left[" in printed


def test_results_go_into_a_frame_in_one_line(paper):
    pandas = pytest.importorskip("pandas")
    frame = pandas.DataFrame(paper.find(phon="betekenissen").records("synsem.number", "absent"))
    row = frame.iloc[0]
    assert (row["lemma"], row["synsem.number"], row["absent"]) == ("betekenis", "plur", None)
    frame = pandas.DataFrame(lexdb.batch(paper, "parse", pandas.Series([SENTENCE, None])))
    assert frame.set_index("line").status.to_dict() == {1: "parsed", 2: "refused"}
    assert len(pandas.DataFrame(lexdb.sql(paper, "SELECT * FROM entries"))) == len(paper)
