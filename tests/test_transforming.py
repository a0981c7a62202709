import pytest

import lexdb
from lexdb import LexdbError, UnsayableError

NEGATE = {"negate": True}


@pytest.mark.parametrize(
    ("text", "changes", "result"),
    [
        ("De vrouw leest een boek.", {**NEGATE, "tense": "past"}, "De vrouw las geen boek."),
        ("De vrouw leest het boek.", NEGATE, "De vrouw leest het boek niet."),
        ("Iemand slaapt.", NEGATE, "Niemand slaapt."),
        ("Jan slaapt soms.", NEGATE, "Jan slaapt nooit."),
        ("Jan slaapt nog.", NEGATE, "Jan slaapt niet meer."),
        ("Jan wil een boek lezen.", NEGATE, "Jan wil geen boek lezen."),
        ("Jan wacht misschien op de bus.", NEGATE, "Jan wacht misschien niet op de bus."),
        ("Jan drinkt geen water.", NEGATE, "Jan drinkt water."),
        ("Het boek leest zij.", {"tense": "past"}, "Het boek las zij."),
        ("Jan denkt dat Marie slaapt.", {"tense": "past"}, "Jan dacht dat Marie sliep."),
        ("Jan werkt vaak thuis.", {"tense": "future"}, "Jan zal vaak thuis werken."),
        ("Jan slaapt niet.", {"tense": "future"}, "Jan zal niet slapen."),
        ("Jan slaapt in de tuin.", {"aspect": "perfect"}, "Jan heeft in de tuin geslapen."),
        ("Jan trok de jas aan.", {"aspect": "perfect"}, "Jan had de jas aangetrokken."),
        ("In de tuin slaapt Jan.", {"force": "question"}, "Slaapt Jan in de tuin?"),
        ("Jij leest het boek.", {"force": "command"}, "Lees het boek!"),
        ("Jan kan het boek lezen.", {"voice": "passive"}, "Het boek kan door Jan worden gelezen."),
        ("Het boek wordt door Jan gelezen.", {"voice": "active"}, "Jan leest het boek."),
        ("Jan leest een boek.", {"number": {"theme": "plur"}}, "Jan leest boeken."),
        ("Wij slapen.", {"number": {"agent": "sing"}}, "Ik slaap."),
        ("Jan wil het boek lezen.", {"topic": "theme"}, "Het boek wil Jan lezen."),
    ],
)
def test_a_dutch_sentence_changes_and_keeps_the_rest(dutch, text, changes, result):
    assert lexdb.transform(dutch, text, **changes).text == result


@pytest.mark.parametrize(
    ("text", "changes", "result"),
    [
        ("John sees someone.", NEGATE, "John doesn't see anyone."),
        ("Someone sleeps.", NEGATE, "Nobody sleeps."),
        ("John read the book.", {"voice": "passive"}, "The book was read by John."),
        ("John probably slept.", NEGATE, "John probably didn't sleep."),
        ("There isn't a book.", {"tense": "past"}, "There wasn't a book."),
        ("John slept.", {"force": "question"}, "Did John sleep?"),
        ("John will sleep.", {"tense": "past"}, "John slept."),
    ],
)
def test_an_english_sentence_changes(english, text, changes, result):
    assert lexdb.transform(english, text, **changes).text == result


@pytest.mark.parametrize(
    ("text", "changes", "message"),
    [
        ("Jan slaapt.", {"voice": "passive"}, "slapen has no object"),
        ("Het boek wordt gelezen.", {"voice": "active"}, "lezen has no agent"),
        ("Wie slaapt?", {"force": "statement"}, "question word"),
        ("Jan slaapt.", {"force": "command"}, "its subject must be jij"),
        ("Slaap!", {"tense": "past"}, "a command has no tense"),
        ("Gisteren sliep Jan.", {"tense": "present"}, "gisteren don't go together"),
        ("Jan slaapt.", {"number": {"agent": "plur"}}, "Jan, has no plural"),
        ("Jan koopt drie appels.", {"number": {"theme": "sing"}}, "follows from its count"),
        ("Jan slaapt.", {"topic": "theme"}, "it has agent"),
        ("Jan slaapt qqq.", NEGATE, "no parse"),
    ],
)
def test_a_change_that_cannot_apply_says_why(dutch, text, changes, message):
    with pytest.raises(UnsayableError, match=message):
        lexdb.transform(dutch, text, **changes)


def test_a_bad_option_is_refused_before_any_line(dutch):
    with pytest.raises(LexdbError, match="tense must be 'future' or 'past' or 'present'"):
        lexdb.batch(dutch, "transform", [], tense="later")
