import pytest

import lexdb


@pytest.fixture
def changes(cli, fixtures, paper_path, tmp_path):
    """Runs `diff` on the grammar of Table 1 and an edited copy."""

    def run(old, new, *options):
        text = (fixtures / "paper.lex").read_text()
        assert old in text
        (tmp_path / "new.lex").write_text(text.replace(old, new))
        lexdb.build([tmp_path / "new.lex"], tmp_path / "new.lexdb")
        return cli("diff", paper_path, tmp_path / "new.lexdb", *options)

    return run


@pytest.mark.parametrize(
    ("old", "new"),
    [("# Nouns", "\n\n"), ("adjective", "modifier")],
)
def test_lines_and_names_are_no_difference(changes, old, new):
    assert changes(old, new)[:2] == (0, "")


def test_entries_whose_ids_shift_are_not_listed(changes):
    outcome = changes("diep: adjective", "diep: adjective\nAap: noun article=de")
    assert outcome.status == 1
    assert outcome.out == "Aap\n  + Aaps  n  noun plural\n  + Aap  n  noun singular\n"
    assert outcome.err == "2 added, 0 removed, 0 changed.\n"


@pytest.mark.parametrize(
    ("old", "new", "kind", "details"),
    [
        ("plural=boeken", "plural=-", "removed", []),
        ("plural=boeken", "plural=boekens", "changed", ["head.phon: boeken -> boekens"]),
        ("diep: adjective", "diep: adjective weight=2", "changed", ["weight: 1 -> 2"]),
        ("person: 2|3]", "person: 2|3, a: b]", "changed", ["head.synsem.a: (absent) -> b"]),
    ],
)
def test_one_change(changes, old, new, kind, details):
    (record,) = changes(old, new, "--json").records
    assert (record["change"], record["details"]) == (kind, details)


def test_a_missing_file_is_bad_input(cli, paper_path, tmp_path):
    assert cli("diff", paper_path, tmp_path / "absent").status == 2
