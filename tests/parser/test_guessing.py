import pytest

import lexdb


@pytest.mark.parametrize(
    ("text", "guessed", "literal"),
    [
        ("dat Piet lacht", "Piet", "Piet(x1)"),
        ("dat Anna Maria Smit lacht", "Anna Maria Smit", "'Anna Maria Smit'(x1)"),
        ("dat Jan Smit lacht", "Jan Smit", "'Jan Smit'(x1)"),
        ("dat Blad lacht", "Blad", "Blad(x1)"),
        ("dat 8.586 meisjes lachen", "8.586", "8.586"),
        ("dat Jan fotoboeken leest", "fotoboeken", "fotoboek(x2)"),
        ("dat Jan het tv-boek leest", "tv-boek", "tv-boek(x2)"),
        ("dat Jan het dorpscafé leest", "dorpscafé", "dorpscafé"),
    ],
)
def test_a_guess_is_marked_and_keeps_its_own_meaning(clusters, text, guessed, literal):
    reading = lexdb.parse(clusters, text).readings[0]
    assert reading.guessed == (guessed,)
    assert literal in reading.lf


def test_a_compound_has_the_grammar_of_its_last_part(clusters):
    assert lexdb.parse(clusters, "het fotoboek", category="np")
    assert lexdb.parse(clusters, "de fotoboek", category="np").status == "no_parse"


@pytest.mark.parametrize("word", ["bboek", "boekk", "xyboek", "vandaaglacht", "foto" * 20 + "boek"])
def test_a_misspelling_stays_unknown(clusters, word):
    assert lexdb.parse(clusters, f"dat Jan het {word} leest").unknown == [word]


@pytest.mark.parametrize("text", ["dat Jan Marie lacht", "dat Het lacht", "Dat lacht"])
def test_known_names_and_function_words_are_not_guessed(clusters, text):
    assert lexdb.parse(clusters, text, category="any").status == "no_parse"


def test_a_grammar_without_guesses_guesses_nothing(paper):
    assert lexdb.parse(paper, "Piet ontdekt dat fotoboek").unknown == ["Piet", "fotoboek"]


def test_digits_that_are_listed_as_something_else_are_still_a_number(fixtures, tmp_path):
    source = tmp_path / "four.lex"
    source.write_text(f'include "{fixtures / "clusters.lex"}"\n\n"4": boek\n', encoding="utf-8")
    lexdb.build([source], tmp_path / "four.lexdb")
    with lexdb.open(tmp_path / "four.lexdb") as lexicon:
        assert lexdb.parse(lexicon, "dat Jan het 4 leest").readings[0].guessed == ()
        assert lexdb.parse(lexicon, "dat 4 meisjes lachen").readings[0].guessed == ("4",)
