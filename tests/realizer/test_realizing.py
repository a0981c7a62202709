import itertools
from concurrent.futures import ThreadPoolExecutor

import pytest

import lexdb


def meaning(lexicon, text, **options):
    return lexdb.parse(lexicon, text, **options).readings[0].lf


def paraphrases(lexicon, text, **options):
    found = lexdb.realize(lexicon, meaning(lexicon, text, **options))
    texts = [sentence.text for sentence in found]
    assert found.complete
    return texts


def test_every_order_and_synonym_comes_once_by_weight(toy):
    assert paraphrases(toy, "a book Annie saw") == [
        "Ann saw a book.",
        "Annie saw a book.",
        "A book Ann saw.",
        "A book Annie saw.",
    ]


def test_a_soft_feature_outranks_weights(toy):
    assert paraphrases(toy, "Bob slept") == ["Bob slept.", "Robert slept."]
    assert paraphrases(toy, "Bob gave up") == ["Robert gave up.", "Bob gave up."]


def test_a_form_that_violates_a_sort_is_still_said(toy):
    assert paraphrases(toy, "books slept") == ["Books slept."]


def test_modifiers_come_in_each_order_and_as_often_as_they_are_meant(toy):
    assert sorted(paraphrases(toy, "big old big cats slept")) == [
        "Big big old cats slept.",
        "Big old big cats slept.",
        "Old big big cats slept.",
    ]


def test_two_phrases_with_the_same_words_keep_their_roles(toy):
    assert paraphrases(toy, "the old cat saw the cat")[0] == "The old cat saw the cat."


def test_the_fixed_words_of_an_idiom_come_from_its_argument(toy):
    assert paraphrases(toy, "cats kicked the bucket") == ["Cats kicked the bucket."]


def test_a_mute_argument_with_endless_fillers_is_never_complete(toy):
    found = lexdb.realize(toy, meaning(toy, "cats muttered Ann"))
    assert {"Cats muttered Bob.", "Cats muttered a book."} < {each.text for each in found}
    assert not found.complete


def test_an_integer_and_an_open_value_match_their_text(toy):
    assert "count(x1,2)" in meaning(toy, "two cats slept")
    assert paraphrases(toy, "two cats slept") == ["Two cats slept."]
    assert "number(x1,'plur|sing')" in meaning(toy, "the sheep slept")
    assert paraphrases(toy, "the sheep slept") == ["The sheep slept."]


def test_a_sentence_that_means_less_is_no_realisation(toy):
    found = lexdb.realize(toy, meaning(toy, "the sheep slept").replace("'plur|sing'", "plur"))
    assert (list(found), found.complete) == ([], True)


def test_a_phrase_has_no_capital_or_mark(toy):
    assert paraphrases(toy, "the old cat", category="np") == ["the old cat"]


def test_a_form_is_read_in_any_spelling_and_sentences_know_their_words(toy):
    found = lexdb.realize(
        toy, "statement(e): Ann(x) agent(e,x) quant(x,name) sleep(e) quant(e,event)"
    )
    sentence = next(found)
    assert sentence.lf == found.lf == meaning(toy, "Ann slept")
    assert [word.form for word in sentence.words] == ["Ann", "slept"]
    assert sentence.derivation.entry.concept == "sleep"
    assert not found.complete


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("sleep", "snore", "no word has the predicate snore$"),
        ("Ann", "'Jo Ann'", "no word has the predicate 'Jo Ann'$"),
        ("name", "most", r"no word has the predicate quant\(_,most\) \(at x1: .* some and the\)$"),
        ("agent", "victim", r"no word has the predicate victim\(_,_\) \(at e1: .* roles are agent"),
        ("statement", "wish", "no sentence has the force wish; there are: statement, command"),
        ("agent(", "agent", "line 1, column"),
    ],
)
def test_errors_come_at_once_and_name_their_cause(toy, old, new, message):
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.realize(toy, meaning(toy, "Ann slept").replace(old, new))


@pytest.mark.parametrize("extra", ["cat(x7)", "old(e1)", "sleep(e1)"])
def test_no_literal_may_be_left_over(toy, extra):
    found = lexdb.realize(toy, f"{meaning(toy, 'Ann slept')} {extra}")
    assert (list(found), found.complete) == ([], True)


def test_each_budget_gives_sound_sentences_and_admits_what_it_missed(toy):
    lf = meaning(toy, "the big old cat saw a big old book")
    everything = {sentence.text for sentence in lexdb.realize(toy, lf)}
    counts = set()
    for budget in range(0, 1500, 75):
        found = lexdb.realize(toy, lf, budget=budget)
        texts = {sentence.text for sentence in found}
        assert texts == everything if found.complete else texts <= everything
        counts.add(len(texts))
    assert {0, len(everything)} < counts


def test_a_form_with_countless_sentences_gives_its_first_ones(toy):
    lf = meaning(toy, "cats slept") + "".join(f" attribute(x1,y{n}) old(y{n})" for n in range(40))
    assert next(lexdb.realize(toy, lf, budget=40_000)).text == f"Old {'old ' * 39}cats slept."


def test_limits(toy):
    with pytest.raises(lexdb.LexdbError, match="more than 1,000 literals"):
        lexdb.realize(toy, "statement(e): " + "old(e) " * 1001)
    with pytest.raises(lexdb.LexdbError, match="number of steps"):
        lexdb.realize(toy, meaning(toy, "Ann slept"), budget=-1)


def test_a_grammar_without_meanings_says_its_trees_again(fixtures, tmp_path):
    for number, source in enumerate(sorted((fixtures / "fcfg").glob("*.fcfg"))):
        lexdb.build([source], tmp_path / f"{number}.lexdb")
        with lexdb.open(tmp_path / f"{number}.lexdb") as lexicon:
            for sentence in lexdb.generate(lexicon, 15, seed=1, max_words=8):
                assert sentence.text in [each.text for each in lexdb.realize(lexicon, sentence.lf)]


def test_the_paper_s_sentence(paper):
    for sentence in lexdb.generate(paper, 3, seed=1):
        assert sentence in list(lexdb.realize(paper, sentence.lf))


@pytest.mark.parametrize(
    ("marked", "neutral"),
    [
        ("een boek leest hij", "Hij leest een boek."),
        ("het boek wordt door de man gelezen", "De man leest het boek."),
        ("gisteren heeft hij haar opgebeld", "Hij heeft haar gisteren opgebeld."),
        ("aan wie denkt hij?", "Aan wie denkt hij?"),
        ("ik weet dat hij werken wil", "Ik weet dat hij wil werken."),
    ],
)
def test_the_most_neutral_dutch_comes_first(dutch, marked, neutral):
    assert next(lexdb.realize(dutch, meaning(dutch, marked))).text == neutral


def test_threads_and_earlier_forms_make_no_difference(dutch, dutch_path):
    forms = [sentence.lf for sentence in lexdb.generate(dutch, 8, seed=2, max_words=6)]

    def first(lexicon, lf):
        return [each.text for each in itertools.islice(lexdb.realize(lexicon, lf), 10)]

    with lexdb.open(dutch_path, preload=False) as fresh, ThreadPoolExecutor(8) as pool:
        assert list(pool.map(first, [fresh] * 8, forms)) == [first(dutch, lf) for lf in forms]


def test_an_argument_may_ask_for_nothing(tmp_path):
    (tmp_path / "any.lex").write_text(
        "start statement s[]\nmode next rank 1\n"
        "template taker\n  is s[]\n  slf = none\n  arg anything right next\n"
        "template thing\n  is n[]\n"
        "take: taker\nthis: thing\n"
    )
    lexdb.build(tmp_path / "any.lex", tmp_path / "any.lexdb")
    with lexdb.open(tmp_path / "any.lexdb") as lexicon:
        lf = lexdb.parse(lexicon, "take this").readings[0].lf
        assert [sentence.text for sentence in lexdb.realize(lexicon, lf)] == ["take this"]
