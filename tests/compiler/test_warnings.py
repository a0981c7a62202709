"""How warnings reach the user."""

import pytest

import lexdb

GRAMMAR = "template noun\n  is n[]\n"
WORDS = "lemma,template,weight\nfiets,noun,1.500\n"


@pytest.fixture
def sources(tmp_path):
    (tmp_path / "g.lex").write_text(GRAMMAR)
    (tmp_path / "w.csv").write_text(WORDS)
    return [tmp_path / "g.lex", tmp_path / "w.csv"]


def test_a_warning_is_logged_with_its_place(sources, tmp_path, caplog):
    lexdb.build(sources, tmp_path / "out.lexdb")
    (message,) = caplog.messages
    assert message.startswith(f"{sources[1]}:2:")
    assert (tmp_path / "out.lexdb").exists()


def test_strict_makes_a_warning_an_error_and_writes_nothing(sources, tmp_path, cli):
    result = cli("build", *sources, "-o", tmp_path / "out.lexdb", "--strict")
    assert result[0] == 2
    assert result.err.startswith(f"error: {sources[1]}:2:")
    assert not (tmp_path / "out.lexdb").exists()
