import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lexdb
from lexdb.suites import read_cases, run

LAUGHS = "statement(e): lachen(e) quant(e,event) agent(e,x); Jan(x) quant(x,name)"


def read_suite(path):
    return list(read_cases(path, str(path)))


def outcome(lexicon, line, **options):
    (case,) = read_cases([line], "list.txt")
    return run(lexicon, case, **options)


def test_the_example_list_passes(clusters, fixtures):
    cases = read_suite(fixtures / "clusters.txt")
    assert {(case.good, case.category) for case in cases} > {(True, None), (False, "np")}
    assert [str(case) for case in cases if not run(clusters, case).passed] == []


def test_comments_headings_and_meanings():
    text = (
        f"# a\n\n* b c # d => e\n[np]\nf\n  => {LAUGHS} # g\n=> phrase(x): '#'(x)\n[sentence]\nC#"
    )
    star, meant, last = read_cases(text.split("\n"), "list.txt")
    assert (str(star), star.meanings) == ("list.txt:3: *b c", ())
    assert (meant.category, len(meant.meanings)) == ("np", 2)
    assert (last.sentence, last.category) == ("C#", None)


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("dat Jan lachen", "nearest clash"),
        ("*dat Jan lacht", "starred, but it parses"),
        ("*dat Jan lachtt", 'unknown word "lachtt"'),
        (f"dat Marie lacht => {LAUGHS}", "expected: statement(e1)"),
    ],
)
def test_failures_say_why(clusters, line, reason):
    result = outcome(clusters, line)
    assert not result.passed and reason in result.why()


def test_giving_up_does_not_pass_a_starred_sentence(clusters):
    assert not outcome(clusters, "*dat Jan de boeken haalt", budget=1).passed


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_files_as_editors_save_them(tmp_path, encoding, newline):
    text = f"# lijst{newline} het café \t{newline}*de café"
    text = text if encoding == "cp1252" else unicodedata.normalize("NFD", text)
    (tmp_path / "list.txt").write_bytes(text.encode(encoding))
    found = [(case.line, case.sentence, case.good) for case in read_suite(tmp_path / "list.txt")]
    assert found == [(2, "het café", True), (3, "de café", False)]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b"*", "a star needs"),
        (b"*a => b", "only a good"),
        (b"=> b", "only a good"),
        (b"a\n=> (", "in the expected meaning on line 2"),
        (b"Jan " * 203, "200"),
        (b"caf\x81", "not text"),
    ],
    ids=range(6),
)
def test_a_line_that_cannot_be_taken_fails_alone(clusters, tmp_path, line, cause):
    (tmp_path / "list.txt").write_bytes(line + b"\ndat Jan lacht\n")
    bad, good = lexdb.test(clusters, tmp_path / "list.txt")
    assert (bad.case.line, bad.status, bad.passed, good.passed) == (1, "refused", False, True)
    assert cause in bad.error and cause in bad.why()


PIECES = st.sampled_from([*"*#[]'\"\\\n\r\t a", "=>", LAUGHS, "é"])


@given(st.binary() | st.lists(PIECES).map(lambda pieces: "".join(pieces).encode()))
def test_any_file_is_read(tmp_path_factory, data):
    path = tmp_path_factory.getbasetemp() / "fuzzed.txt"
    path.write_bytes(data)
    assert all(case.sentence or case.problem for case in read_suite(path))
