"""A list as a spreadsheet saves it gives the same entries as a clean one."""

import datetime
import io
import re
import unicodedata
import zipfile

import openpyxl
import pytest

import lexdb

GRAMMAR = """
template plain
  is n[]
template count_noun
  field article: de het
  let plural = lemma + "s"
  is n[gender: $article]
  phon lemma | plural
"""
CLEAN = """lemma,template,article,plural,weight
café,count_noun,het,,0.5
auto,count_noun,de,auto's,
rode wijn,count_noun,de|het,-,2
"""
ROWS = [line.split(",") for line in CLEAN.splitlines()]


def summary(entries):
    return [(entry.graph, entry.lexeme[:2], entry.shape.template) for entry in entries]


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def test_a_clean_list(compiled):
    entries = compiled(GRAMMAR, w_csv=CLEAN)
    assert entries.phons == ["auto", "auto's", "café", "cafés", "rode wijn"]
    assert entries.one("cafés").lexeme[:4] == ("café", 0.5, "w.csv", 2)
    assert entries.one("rode wijn")["synsem.gender"] == {"de", "het"}


def test_a_weight_that_could_be_thousands_gets_one_warning(compiled):
    rows = "lemma;template;weight\na;plain;0,125\nb;plain;1.500\nc;plain;2,250\n"
    entries = compiled(GRAMMAR, w_csv=rows)
    assert [entries.one(phon).lexeme.weight for phon in "abc"] == [0.125, 1.5, 2.25]
    (message,) = entries.warnings
    assert "row 3, column 'weight': '1.500' is read as 1.5" in message


def test_a_mistake_in_many_rows_is_spelt_out_for_the_first_few(compiled):
    rows = [f"w{line},{'plain' if line == 20 else 'plian'}\n" for line in range(2, 22)]
    with pytest.raises(lexdb.LexdbError) as caught:
        compiled(GRAMMAR, w_csv="lemma,template\n" + "".join(rows))
    lines = str(caught.value).splitlines()
    assert lines[10:] == ["  and likewise on lines 12-19, 21", "19 mistakes"]


def test_a_sheet_has_limits(compiled, monkeypatch):
    far = workbook(words=[*ROWS, [None] * 300 + ["stray"]])
    with pytest.raises(lexdb.LexdbError, match="row 5 has a cell beyond column 256"):
        compiled(GRAMMAR, w_xlsx=far)
    monkeypatch.setattr("lexdb.compiler.reading.workbooks.MAX_SHEET_ROWS", 3)
    with pytest.raises(lexdb.LexdbError, match="more than 3 rows"):
        compiled(GRAMMAR, w_xlsx=workbook(words=ROWS))


def with_formula(stored, column="article"):
    """A workbook whose cell C2 is a formula, written as `stored`."""
    source = zipfile.ZipFile(
        io.BytesIO(workbook(s=[["lemma", "template", column], ["ei", "count_noun", "=D2"]]))
    )
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name in source.namelist():
            written = rb'<c r="C2"><f>.*?</c>'
            archive.writestr(name, re.sub(written, stored.encode(), source.read(name)))
    return file.getvalue()


@pytest.mark.parametrize("value", ["", "<v/>", "<v>0</v>"])
def test_a_formula_with_no_saved_value_is_a_mistake(mistakes, compiled, value):
    stored = f'<c r="C2"><f>D2</f>{value}</c>'
    (mistake,) = mistakes(GRAMMAR, w_xlsx=with_formula(stored))
    assert "w.xlsx:2:3: row 2, column 'article': the formula in C2 has no saved value" in mistake
    assert compiled(GRAMMAR, w_xlsx=with_formula(stored, "# note")).phons == ["ei", "eis"]


@pytest.mark.parametrize(("value", "phons"), [("eieren", ["ei", "eieren"]), ("", ["ei", "eis"])])
def test_a_formula_counts_as_its_saved_value(compiled, value, phons):
    stored = f'<c r="C2" t="str"><f>D2</f><v>{value}</v></c>'
    assert compiled(GRAMMAR, w_xlsx=with_formula(stored, "plural")).phons == phons


SAVED = {
    "semicolons": CLEAN.replace(",", ";").replace("0.5", "0,5"),
    "tabs": CLEAN.replace(",", "\t"),
    "sep line": "sep=;\r\n" + CLEAN.replace(",", ";"),
    "byte order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-be"),
    "windows-1252": CLEAN.replace("'", "’").encode("cp1252"),
    "decomposed": unicodedata.normalize("NFD", CLEAN),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "title": "My words; all of them, so far\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,,,\n , \n"),
    "empty columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "spaces": CLEAN.replace(",", " ,\u00a0").replace("rode ", " rode  ").replace("|", " | "),
    "quotes": "".join(", ".join(f'"{cell}"' for cell in row) + "\n" for row in ROWS),
    "case": CLEAN.replace("lemma,template,art", "LEMMA,Template,Art")
    .replace("count_noun", "Count Noun")
    .replace("het", "HET"),
    "short rows": CLEAN.replace("auto's,", "auto's"),
    "repeated header": CLEAN + CLEAN.splitlines()[0],
    "notes": CLEAN.replace("weight", "weight,# notes").replace("0.5", "0.5,a pub"),
}


@pytest.mark.parametrize("saved", SAVED)
def test_ways_of_saving(compiled, saved):
    assert summary(compiled(GRAMMAR, w_csv=SAVED[saved])) == summary(compiled(GRAMMAR, w_csv=CLEAN))


def test_xlsx_with_a_title_numbers_and_several_sheets(compiled):
    first = [["My words"], [], ROWS[0], [*ROWS[1][:4], 0.5]]
    data = workbook(notes=[["Hello"]], one=first, two=[ROWS[0], ROWS[2], [*ROWS[3][:4], 2.0]])
    entries = compiled(GRAMMAR, w_xlsx=data)
    assert summary(entries) == summary(compiled(GRAMMAR, w_csv=CLEAN))
    assert entries.one("café").lexeme[2:4] == ("w.xlsx[one]", 4)
    assert "'notes' has no header" in entries.warnings[0]


@pytest.mark.parametrize(
    ("row", "report"),
    [
        ("x,noun", "2:2: row 2, column 'template': unknown template 'noun'"),
        (",count_noun", "2:1: row 2, column 'lemma': this row has no lemma"),
        ("x,", "2:2: row 2, column 'template': this row has no template"),
        ("x,count_noun,een", "2:3: row 2, column 'article': 'een' is no value of article"),
        (
            "x,count_noun,,red\ny,count_noun,,blue",
            "1:4: unknown column 'colour'; start its heading with #",
        ),
        ("x,plain,de", "2:3: row 2, column 'article': plain has no field 'article'"),
        ("#NAME?,count_noun", "2:1: row 2, column 'lemma': '#NAME?' is no word"),
        ("x,count_noun,,,more", "2:5: 'more' is in no column"),
        ('"x,count_noun\ny,count_noun', "2: a quoted cell runs on over other rows"),
    ],
)
def test_a_bad_row_is_reported_by_row_and_column(mistakes, row, report):
    (found,) = mistakes(GRAMMAR, w_csv=f"lemma,template,article,colour\n{row}\n")
    assert found.startswith(f"w.csv:{report}")


@pytest.mark.parametrize(
    ("files", "report"),
    [
        ({"w_csv": ""}, "there is no header"),
        ({"w_csv": "fiets,count_noun"}, "there is no header"),
        ({"w_csv": "lemma;templat\n"}, "1:2: the header has no column 'template'"),
        ({"w_csv": "lemma,template,a,A\n"}, "1:4: there are two columns 'a'"),
        ({"w_csv": b"\0\0\0\0\x81"}, "not a text file"),
        ({"w_xlsx": b"lemma,template"}, "no readable xlsx file"),
        ({"w_xlsx": workbook(s=[ROWS[0], [True, "count_noun"]])}, "2:1: this cell holds True"),
        ({"w_xlsx": workbook(s=[ROWS[0], [datetime.date(2020, 5, 1), "count_noun"]])}, "not text"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_list_is_refused(mistakes, files, report):
    (found,) = mistakes(GRAMMAR, **files)
    assert report in found


def test_a_row_may_have_another_row_as_its_template(compiled):
    entries = compiled(GRAMMAR, w_csv=CLEAN + "kroeg,café,de,kroegen\n")
    assert entries.one("kroegen").lexeme.weight == 0.5


def test_rows_with_only_a_lemma_and_a_template_are_useful_in_dutch(tmp_path):
    rows = "fiets,noun\nblij,adjective\nwandelen,intransitive_verb\nverven,transitive_verb\n"
    (tmp_path / "w.csv").write_text("lemma,template\n" + rows)
    lexdb.build(["dutch-core", tmp_path / "w.csv"], tmp_path / "w.lexdb")
    with lexdb.open(tmp_path / "w.lexdb") as lexicon:
        for sentence in ("wij hebben de blije fietsen geverfd", "een fiets wandelde"):
            assert lexdb.parse(lexicon, sentence).readings
        for concept in ("fiets", "blij", "wandelen", "verven"):
            (said,) = lexdb.generate(lexicon, 1, seed=1, concepts=[concept])
            assert concept in [word.lemma for word in said.words]
