import pytest

import lexdb


@pytest.mark.parametrize(
    ("construction", "text"),
    [
        ("article", "het boek"),
        ("specifier", "dat Jan twee boeken leest"),  # an ancestor of the template
        ("plural", "dat Jan twee boeken leest"),  # a rule
        ("bare_plural", "dat Jan boeken leest"),  # a silent entry
        ("adjunct", "dat Jan vandaag lacht"),  # one that composes
        ("name", "dat Fenna lacht"),  # a guessed word
    ],
)
def test_a_construction_applies_if_an_analysis_uses_it(clusters, construction, text):
    answer = lexdb.why_not(clusters, construction, text)
    assert answer
    nodes = list(answer.phrase.derivation.walk())
    assert any(construction in (*node.entry.templates, *node.entry.rules) for node in nodes)
    spoken = sorted((node.position, node.form) for node in nodes if node.form)
    assert [form for _, form in spoken] == text.split()


@pytest.mark.parametrize(
    ("construction", "text", "reason"),
    [
        ("article", "de meisje", '"de" wants synsem.gender = de, but "meisje" has het'),
        ("bare_plural", "boek", 'wants synsem.number = plur, but "boek" has sing'),
        ("verb", "dat lacht", '"lacht" lacks its subject (np)'),
        ("transitive_verb", "dat Jan lacht", 'none of these words has it; some that do are "lezen'),
        ("article", "lacht het boek dat", 'its largest phrase is "het boek"'),
    ],
)
def test_the_reason_why_it_does_not(clusters, construction, text, reason):
    answer = lexdb.why_not(clusters, construction, text)
    assert not answer
    assert reason in answer.reason


def test_a_parse_without_the_construction_does_not_count(clusters):
    assert lexdb.parse(clusters, "dat Jan het boek leest")
    assert not lexdb.why_not(clusters, "bare_plural", "dat Jan het boek leest")


def test_the_category_counts(clusters):
    assert lexdb.why_not(clusters, "article", "het boek", category="np")
    assert not lexdb.why_not(clusters, "article", "het boek", category="v")


def test_an_unknown_construction_is_refused_before_any_line(clusters):
    with pytest.raises(lexdb.LexdbError, match="did you mean 'article'"):
        lexdb.batch(clusters, "whynot", [], construction="artcle")
    with pytest.raises(lexdb.LexdbError, match="no entry has the category 'npp'"):
        lexdb.batch(clusters, "whynot", [], construction="article", category="npp")


def test_a_batch_has_a_record_for_each_line(clusters):
    good, bad = lexdb.batch(clusters, "whynot", ["het boek", "de"], construction="article")
    assert (good["applies"], good["phrase"]["type"]) == (True, "np")
    assert (bad["applies"], bad["missing"]["argument"]) == (False, "noun")
