import pytest

import lexdb


def test_a_complete_phrase_has_its_features_and_derivation(clusters):
    phrase = lexdb.chart(clusters, "de meisjes")[0]
    assert phrase[:5] == ("de meisjes", 0, 2, "np", "article")
    assert phrase.analysis == "[article de [noun>plural meisjes]]"
    assert phrase.features["number"] == "plur"
    assert [node.form for node in phrase.derivation.walk()] == ["de", "meisjes"]


def test_a_phrase_may_lack_arguments(clusters):
    (phrase,) = [each for each in lexdb.chart(clusters, "leest") if "adjunct" not in each.analysis]
    assert (phrase.type, phrase.derivation) == ("v\\np\\np", None)
    assert {each.argument for each in phrase.missing} == {"subject", "object"}


def test_words_that_make_no_phrase_have_only_parts(clusters):
    assert lexdb.chart(clusters, "de meisje") == []
    parts = lexdb.chart(clusters, "de meisje", parts=True)
    assert {(each.text, each.type) for each in parts} == {("de", "np/n"), ("meisje", "n")}


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("de vruow", {}, "did you mean vrouw"),
        ("", {}, "no words"),
        (None, {}, "is a string"),
        ("dat Jan lacht", {"budget": 1}, "gave up"),
    ],
)
def test_bad_input_is_refused(clusters, text, options, message):
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.chart(clusters, text, **options)
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.why_not(clusters, "verb", text, **options)


def test_a_batch_has_a_record_for_each_phrase_or_failure(clusters):
    records = list(lexdb.batch(clusters, "chart", ["het boek", "de meisje"], limit=1))
    assert (records[0]["type"], records[0]["features"]["number"]) == ("np", "sing")
    assert (records[1]["line"], records[1]["status"]) == (2, "none")
