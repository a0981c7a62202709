"""Requests: those that are met, and what is said of those that are not."""

import pytest

import lexdb
from lexdb.generator.request import MAX_HEADS, MAX_WORDS


def make(lexicon, n=30, **options):
    sentences = list(lexdb.generate(lexicon, n, seed=1, **options))
    assert len(sentences) == n
    return sentences


def lemmas(sentence):
    return {word.lemma for word in sentence.words}


def templates(sentence):
    return {node.entry.template for node in sentence.derivation.walk()}


@pytest.mark.parametrize(
    "concepts",
    [
        ["turnip"],
        ["old", "yawn"],
        ["hare", "mole", "crow"],
        ["eat", "think", "say", "small", "goat"],
    ],
)
def test_all_given_concepts_end_up_in_the_sentence(meadow, concepts):
    for sentence in make(meadow, concepts=concepts):
        assert all(f" {concept}(" in sentence.lf for concept in concepts)


def test_a_given_word_takes_any_place_without_needless_embedding(meadow):
    sentences = make(meadow, 200, concepts="hare")
    assert any(sentence.words[1].lemma == "hare" for sentence in sentences)
    assert any(sentence.words[-1].lemma == "hare" for sentence in sentences)
    embedded = sum("content(" in sentence.lf for sentence in sentences)
    assert 0 < embedded < 2 * sum("content(" in each.lf for each in make(meadow, 200))


def test_a_rare_construction_is_steered_toward(meadow):
    assert not any("bet" in lemmas(sentence) for sentence in make(meadow, 300))
    for sentence in make(meadow, constructions="wagering_verb", budget=500):
        assert "bet" in lemmas(sentence)


def test_rules_and_parent_templates_are_constructions_too(meadow):
    for sentence in make(meadow, constructions=["past", "repeatable"], without="present"):
        assert "pronoun" in templates(sentence)
        assert "present" not in sentence.lf


def test_a_vocabulary_has_lemmas_and_forms(meadow):
    used = {
        word.form
        for each in make(meadow, vocabulary=["he", "sleep", "yawned"])
        for word in each.words
    }
    assert used == {"he", "sleeps", "slept", "yawned"}


def test_function_words_can_be_allowed_besides(meadow):
    sentences = make(meadow, 100, vocabulary=["mole", "wait"], function_words=True)
    assert set().union(*map(lemmas, sentences)) == {
        "mole",
        "wait",
        "the",
        "every",
        "he",
        "she",
        "right",
    }


@pytest.mark.parametrize(("fewest", "most"), [(2, 2), (3, 5), (9, 9), (14, 18), (30, 40)])
def test_lengths_hold_for_words_and_for_spaces(meadow, fewest, most):
    for sentence in make(meadow, 10, min_words=fewest, max_words=most):
        assert fewest <= len(sentence.words) <= len(sentence.text.split()) <= most


def test_force_and_tense(meadow):
    for sentence in make(meadow, force="question", tense="past"):
        assert sentence.lf.startswith("question(e1)")
        assert "tense(e1,past)" in sentence.lf


def test_a_root_that_leaves_a_feature_open_does_not_have_it(built):
    lexicon = built("S[MOOD=odd] -> 'odd'\nS[MOOD=even] -> 'even'\nS -> 'either'")
    assert {each.text for each in make(lexicon, features={"synsem.mood": "odd"})} == {"odd"}


def test_unique_drops_duplicates_in_order(meadow):
    plain = [sentence.text for sentence in make(meadow, 200, max_words=3)]
    unique = [sentence.text for sentence in make(meadow, 50, max_words=3, unique=True)]
    assert unique == list(dict.fromkeys(plain))[:50] != plain[:50]


def test_fewer_distinct_sentences_are_all_given_with_a_warning(paper):
    with pytest.warns(UserWarning, match="there are only 81 distinct"):
        texts = [sentence.text for sentence in lexdb.generate(paper, 500, seed=1, unique=True)]
    assert len(set(texts)) == len(texts) == 81


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"concepts": "gaot"}, "concept 'gaot'; did you mean 'goat'"),
        ({"concepts": ["goat", "alas"]}, "the concept 'alas' is the obstacle"),
        ({"concepts": "goat", "without": "noun"}, "left by the exclusion of 'noun'"),
        ({"concepts": "goat", "vocabulary": ["she"]}, "left by the vocabulary"),
        ({"concepts": "eat", "max_words": 3}, "'eat' and the maximum of 3 words don't go together"),
        ({"vocabulary": ["goat", "jump"], "force": "statement"}, "the vocabulary is the obstacle"),
        ({"without": "verb"}, "the exclusion of 'verb' is the obstacle"),
        ({"max_words": 1}, "no sentence has fewer than 2"),
        ({"force": "command"}, "no force 'command', only statement, question"),
        ({"tense": "future"}, "synsem.tense=future; there are past, present"),
    ],
)
def test_an_impossible_request_names_its_obstacle(meadow, options, message):
    with pytest.raises(lexdb.Impossible, match=message):
        make(meadow, budget=2000, **options)


def test_a_finite_grammar_is_searched_to_the_end(paper):
    with pytest.raises(lexdb.Impossible, match="no sentence has more than 5"):
        make(paper, min_words=6)
    with pytest.raises(lexdb.Impossible, match="don't go together"):
        make(paper, concepts=["boek", "betekenis", "Nederlander"], budget=1000)


def test_of_several_obstacles_one_is_named(meadow):
    with pytest.raises(lexdb.Impossible, match="one of the obstacles"):
        make(
            meadow,
            concepts=["eat", "think"],
            without=["determiner", "pronoun"],
            max_words=3,
            budget=500,
        )


@pytest.mark.parametrize("grammar", ["S -> S 'a'", "S -> A[F=x]\nA[F=y] -> 'a'", "S -> S"])
def test_a_grammar_without_sentences_says_so(built, grammar):
    with pytest.raises(lexdb.Impossible, match="yields no sentence"):
        make(built(grammar), budget=500)


def test_a_spent_budget_is_not_called_impossible(meadow, built):
    with pytest.raises(lexdb.GaveUp, match="the budget is the obstacle"):
        make(meadow, budget=1)
    endless = built("S -> A[N=z]\nA[N=?n] -> A[N=[S=?n]]\nA[N=never] -> 'a'")
    with pytest.raises(lexdb.GaveUp):
        make(endless, budget=300)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"n": -1}, "n must be a whole number"),
        ({"seed": "one"}, "seed must be a whole number"),
        ({"budget": 0}, "budget must be"),
        ({"max_words": 2.5}, "max_words must be"),
        ({"min_words": 5, "max_words": 4}, "exclude each other"),
        ({"min_words": MAX_WORDS + 1}, f"at most {MAX_WORDS} words"),
        ({"concepts": [str(i) for i in range(MAX_HEADS + 1)]}, f"at most {MAX_HEADS}"),
        ({"concepts": [3]}, "list of strings"),
        ({"constructions": "adjectiv"}, "did you mean 'adjective'"),
        ({"without": "adjectiv"}, "no construction 'adjectiv'"),
        ({"features": {"synsem.tens": "past"}}, "did you mean 'synsem.tense'"),
        ({"features": {"tense": "past"}}, "give its whole path: synsem.tense"),
        ({"features": ["synsem.tense"]}, "must map paths"),
    ],
)
def test_a_bad_option_is_refused_at_the_call(meadow, options, message):
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.generate(meadow, **options)
