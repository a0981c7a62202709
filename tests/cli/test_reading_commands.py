"""build, info, find, show, export, check and sql."""

import json
import shutil
import sqlite3
import subprocess

import pytest

import lexdb
from lexdb.formats import export

GRAMMAR = """
about title "Two names"
start statement np[]
template name
  is np[number: sing, person: 3, case: nom|obl]
template numeral
  is num[number: _]
Jan: name
"O'Neil": name
"3": numeral
"""


@pytest.fixture
def small(tmp_path, monkeypatch, cli):
    """A lexicon of three entries, which commands read by default."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "names.lex").write_text(GRAMMAR)
    built = cli("build", "names.lex", "-o", "names.lexdb")
    assert (built.status, built.out) == (0, "")
    assert "3 entries" in built.err
    monkeypatch.setenv("LEXDB_LEXICON", "names.lexdb")
    return tmp_path / "names.lexdb"


def edit(path, statement, *values):
    connection = sqlite3.connect(path)
    with connection:
        assert connection.execute(statement, values).rowcount
    connection.close()


def test_build_reports_a_mistake_by_place_and_writes_nothing(cli, tmp_path):
    (tmp_path / "bad.lex").write_text(GRAMMAR + "Piet: nmae\n")
    outcome = cli("build", tmp_path / "bad.lex", "-o", tmp_path / "bad.lexdb")
    assert outcome.status == 2
    assert "bad.lex:11" in outcome.err
    assert [path.name for path in tmp_path.iterdir()] == ["bad.lex"]


def test_build_does_not_take_a_folder_for_a_file(cli, small):
    assert cli("build", "names.lex", "-o", "new/").status == 2
    assert not (small.parent / "new").exists()


@pytest.mark.parametrize("kind", [[], ["--liberal"]])
def test_find_warns_of_a_misspelt_path(cli, small, kind):
    warning = "warning: no entry has the path synsem.persn; did you mean synsem.person?\n"
    assert cli("find", *kind, "synsem.persn=3").err == warning
    assert cli("find", *kind, "SYNSEM.PERSON=1").err == ""


def test_accents_may_be_typed_decomposed(cli, small):
    (small.parent / "more.lex").write_text("Ren\xe9: name\n", encoding="utf-8")
    assert cli("build", "names.lex", "more.lex", "-o", small).status == 0
    for arguments in ["--phon", "Rene\u0301"], ["--lemma", "Rene\u0301"], ["head.phon=Rene\u0301"]:
        assert cli("find", "--count", *arguments).out == "1\n"
    with lexdb.open(small) as lexicon:
        assert lexicon.complete("Rene\u0301") == ["Ren\xe9"]


def test_info_gives_numbers_as_json_and_as_text(cli, small):
    (facts,) = cli("info", "--json").records
    assert (facts["format"], facts["entries"], facts["lemmas"], facts["types"]) == (2, 3, 3, 2)
    assert facts["bytes"] == small.stat().st_size
    assert facts["constructions"] == len(facts["construction_names"])
    text = cli("info").out
    assert "Two names" in text
    assert facts["checksum"] in text


@pytest.mark.parametrize(
    ("arguments", "forms"),
    [
        (["--phon", "Jan"], {"Jan"}),
        (["--lemma", "Jan", "--concept", "Jan", "--type", "np", "--template", "name"], {"Jan"}),
        (["synsem.person=3", "synsem.case=obl"], {"Jan", "O'Neil"}),
        (["synsem.person='3'"], set()),
        (["synsem.number=plur"], set()),
        (["--liberal", "synsem.number=plur"], {"3"}),
        (["synsem.person=2|3"], {"Jan", "O'Neil"}),
        (["synsem.cat=or([num, s])"], {"3"}),
        (["head.phon=3|Jan"], {"3", "Jan"}),
        (["head.phon=3"], {"3"}),
        (["head.phon=O'Neil"], {"O'Neil"}),
        ([r"head.phon='O\'Neil'"], {"O'Neil"}),
    ],
)
def test_find(cli, small, arguments, forms):
    outcome = cli("find", *arguments, "--json")
    assert {record["phon"] for record in outcome.records} == forms
    assert outcome.status == (0 if forms else 1)
    assert cli("find", *arguments, "--count")[:2] == (outcome.status, f"{len(forms)}\n")


def test_find_prints_the_same_fields_as_text(cli, small):
    (record,) = cli("find", "--phon", "Jan", "--json").records
    assert list(record) == ["id", "phon", "concept", "type", "lemma", "template"]
    assert cli("find", "--phon", "Jan").out == f"{record['id']}\tJan\tJan\tnp\tJan\tname\n"


@pytest.mark.parametrize("arguments", [["Jan"], ["=np"], ["synsem.cat="], ["a=b", "a=c"]])
def test_find_refuses_a_malformed_constraint(cli, small, arguments):
    assert cli("find", *arguments)[:2] == (2, "")


@pytest.mark.parametrize("notation", ["matrix", "line"])
def test_what_show_prints_reads_back(cli, paper, paper_path, notation):
    entry = paper.find(phon="ontdekt")[0]
    assert (
        lexdb.loads(cli("show", entry.id, "-l", paper_path, "--format", notation).out)
        == entry.graph
    )


def test_show_writes_latex_json_and_the_origin(cli, small):
    number = cli("find", "--phon", "Jan", "--json").records[0]["id"]
    assert "\\begin{" in cli("show", number, "--format", "latex").out
    assert cli("show", number, "--json").records[0]["graph"]["synsem"]["person"] == 3
    assert cli("show", number, "--origin").out == (
        "lemma\tJan\tnames.lex:8\ntemplate\tname\tnames.lex:4\n"
    )


@pytest.mark.parametrize("number", ["3", "-1", "9" * 30, "Jan"])
def test_show_refuses_an_id_that_is_not_there(cli, small, number):
    assert cli("show", "--", number)[:2] == (2, "")


def test_export_writes_an_object_for_each_entry(cli, small):
    records = cli("export", "--format", "jsonl").records
    assert [record["id"] for record in records] == [0, 1, 2]
    assert all(record["graph"]["head"]["phon"] == record["phon"] for record in records)
    assert cli("export", "--format", "jsonl", "-o", "out.jsonl").status == 0
    assert list(map(json.loads, (small.parent / "out.jsonl").read_text().splitlines())) == records


@pytest.mark.skipif(not shutil.which("swipl"), reason="swipl is not installed")
def test_prolog_reads_the_export(cli, paper, paper_path, tmp_path):
    assert (
        cli("export", "-l", paper_path, "--format", "prolog", "-o", tmp_path / "e.pl").status == 0
    )
    goal = "aggregate_all(count, entry(_, _), N), print(N)"
    done = subprocess.run(
        ["swipl", "-q", "-g", goal, "-t", "halt", tmp_path / "e.pl"], capture_output=True, text=True
    )
    assert done.stdout == str(len(paper))


def test_export_does_not_overwrite_a_lexicon(cli, small):
    before = small.read_bytes()
    assert cli("export", "--format", "jsonl", "-o", small).status == 2
    assert small.read_bytes() == before


def test_export_does_not_overwrite_a_source(cli, small):
    assert cli("export", "--format", "jsonl", "-o", "names.lex").status == 2
    assert (small.parent / "names.lex").read_text() == GRAMMAR


def test_exported_sources_rebuild_the_same_lexicon(cli, small):
    (small.parent / "more.csv").write_text("lemma,template\nPiet,name\n")
    assert cli("build", "names.lex", "more.csv", "-o", small).status == 0
    assert cli("export", "--format", "source", "-o", "out").status == 0
    assert cli("build", "out", "-o", "again.lexdb").status == 0
    again = cli("export", "--format", "jsonl", "-l", "again.lexdb").records
    assert len(again) == 4
    assert again == cli("export", "--format", "jsonl").records


def test_export_keeps_a_source_that_was_edited(cli, small):
    assert cli("export", "--format", "source").status == 2
    assert cli("export", "--format", "source", "-o", "out").status == 0
    assert cli("export", "--format", "source", "-o", "out").status == 0
    (edited,) = (small.parent / "out").rglob("names.lex")
    edited.write_text("# mine")
    assert cli("export", "--format", "source", "-o", "out").status == 2
    assert edited.read_text() == "# mine"


@pytest.mark.parametrize("name", ["../escaped", "{top}/escaped", "link/escaped", "", "."])
def test_export_writes_only_inside_its_folder(cli, small, name):
    top = small.parent
    (top / "out").mkdir()
    (top / "out" / "link").symlink_to(top)
    statement = "UPDATE files SET name = ? WHERE name LIKE '%names.lex'"
    edit(small, statement, name.format(top=top))
    with lexdb.open(small) as lexicon, pytest.raises(lexdb.LexdbError):
        export.write_sources(lexicon, "out")
    assert not (top / "escaped").exists()


def test_check_notices_an_edit(cli, small):
    assert cli("check") == (0, "names.lexdb: ok\n", "")
    edit(small, "UPDATE metadata SET value = 'Other' WHERE key = 'title'")
    outcome = cli("check", "--json")
    assert outcome.status == 1
    assert outcome.records[0]["problems"]


def test_a_strangers_text_cannot_steer_the_terminal(cli, small):
    edit(small, "UPDATE metadata SET value = ? WHERE key = 'title'", "\x1b]0;owned\x07\x9b2J")
    for arguments in ["info"], ["info", "--json"], ["sql", "SELECT * FROM metadata"]:
        out = cli(*arguments).out
        assert "owned" in out
        assert not set(out) & set("\x1b\x07\x9b")
    assert cli("info", "--json").records[0]["title"] == "\x1b]0;owned\x07\x9b2J"


def test_sql_prints_a_header_and_rows(cli, small):
    query = "SELECT phon, NULL AS absent, x'ff' AS raw FROM entries WHERE type = 'num'"
    assert cli("sql", query).out == "phon\tabsent\traw\n3\t\tff\n"
    assert cli("sql", "SELECT 1 AS a, 2 AS a", "--json").records == [{"a": 1, "a:2": 2}]
    assert cli("sql", "SELECT * FROM entries WHERE phon = 'Piet'") == (1, "", "")


def test_sql_writes_no_number_that_json_lacks(cli, small):
    assert cli("sql", "SELECT -1e999 AS a", "--json").out == '{"a": "-Inf"}\n'


def test_sql_gives_a_graph_as_json(cli, small):
    query = "SELECT graph(id) ->> '$.synsem.person' AS person FROM entries WHERE phon = 'Jan'"
    assert cli("sql", query, "--json").records == [{"person": 3}]


@pytest.mark.parametrize("query", ["DELETE FROM metadata", "VACUUM INTO 'copy'", "SELEC 1"])
def test_sql_only_reads(cli, small, query):
    before = small.read_bytes()
    assert cli("sql", query).status == 2
    assert small.read_bytes() == before
    assert not (small.parent / "copy").exists()
