import pickle
import random
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

import lexdb
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.grammar.linearise import orders
from lexdb.parser import cache
from lexdb.parser.lattice import MAX_TOKENS
from lexdb.store.lexicon import store_of

AMBIGUOUS = "dat Jan het blad en de bron en het blad en de bron leest"


def meanings(lexicon, text, **options):
    return [reading.lf for reading in lexdb.parse(lexicon, text, **options).readings]


def test_the_sentence_of_the_paper(paper):
    result = lexdb.parse(paper, "die Nederlander ontdekt diepe betekenissen")
    (reading,) = result.readings
    assert (result.status, result.complete, result.explanation) == ("parsed", True, None)
    assert "agent(e1,x1) theme(e1,x2)" in reading.lf
    assert reading.derivation.form == "ontdekt"
    assert [child.position for child in reading.derivation.children] == [0, 3]
    assert [paper[word.entry].lemma for word in reading.words][-2:] == ["diep", "betekenis"]


def test_generated_sentences_parse_back_with_their_words(clusters):
    for sentence in lexdb.generate(clusters, 200, seed=2, max_words=12):
        found = {each.lf: each for each in lexdb.parse(clusters, sentence.text).readings}
        assert sentence.lf in found, sentence.text
        assert [word.form for word in found[sentence.lf].words] == [w.form for w in sentence.words]


@pytest.mark.parametrize(
    "text",
    [
        "dat Jan 's avonds het café en foto's leest",
        "„Dat Jan ’s avonds het cafe\u0301 en foto’s leest.”",
        "  dat Jan , 's avonds , het café ( en foto's ) leest .\n",
        "DAT JAN 'S AVONDS HET CAFÉ EN FOTO'S LEEST!",
        "dat jan 's  Avonds hét café en foto's léést...",
    ],
)
def test_text_as_people_type_it(clusters, text):
    expected = meanings(clusters, "Dat Jan 's avonds het café en foto's leest.")[0]
    assert meanings(clusters, text)[0] == expected


def test_a_comma_is_a_word_where_the_lexicon_has_one(clusters):
    assert lexdb.parse(clusters, "dat Jan, Marie lachen")
    assert not lexdb.parse(clusters, "dat Jan Marie lachen")


def test_the_final_mark_ranks_the_kinds_of_sentence(clusters):
    def forces(text):
        return [lf.split("(")[0] for lf in meanings(clusters, text)]

    assert forces("dat Jan lacht") == forces("dat Jan lacht.") == ["statement", "question"]
    assert forces('"dat Jan lacht?"') == ["question", "statement"]


def test_weights_rank_readings(clusters):
    first, second = meanings(clusters, "het blad", category="np")
    assert "magazine" in first and "leaf" in second


def test_sorts_outrank_weights_but_forbid_nothing(clusters):
    first, second = meanings(clusters, "dat Jan de bron leest.")[:2]
    assert "document" in first and "informant" in second
    assert "informant" in meanings(clusters, "dat Jan de bron voert")[0]
    assert lexdb.parse(clusters, "dat Jan het meisje leest")


def test_equal_meanings_are_one_reading(clusters):
    # The two adverbs can be grouped with the verb's arguments in several ways.
    found = meanings(clusters, "dat Jan vandaag Marie 's avonds het boek ziet lezen")
    assert len(found) == len(set(found)) == 2


@pytest.mark.parametrize(
    ("text", "category", "status"),
    [
        ("het boek", None, "no_parse"),
        ("het boek", "np", "parsed"),
        ("het boek", "n", "no_parse"),
        ("het boek", "any", "parsed"),
        ("het", "any", "no_parse"),
        ("", None, "no_parse"),
        (" . ", "any", "no_parse"),
    ],
)
def test_category(clusters, text, category, status):
    assert lexdb.parse(clusters, text, category=category).status == status


def test_a_sentence_keeps_its_force_where_any_phrase_will_do(clusters):
    found = meanings(clusters, "dat Jan lacht", category="any")
    assert found[0] == meanings(clusters, "dat Jan lacht")[0]


def test_the_limit_on_readings_is_reported(clusters):
    everything = lexdb.parse(clusters, AMBIGUOUS)
    some = lexdb.parse(clusters, AMBIGUOUS, max_readings=3)
    assert everything.complete and len(everything.readings) > 20
    assert not some.complete and len(some.readings) == 3


@pytest.mark.parametrize("text", ["dat Jan Marie het boek ziet lezen", "dat Jan de boeken haalt"])
def test_a_small_budget_gives_up_and_never_denies(clusters, text):
    statuses = [lexdb.parse(clusters, text, budget=steps).status for steps in range(0, 200, 3)]
    final = lexdb.parse(clusters, text).status
    turn = statuses.index(final)
    assert turn > 0 and statuses == ["gave_up"] * turn + [final] * (len(statuses) - turn)


def test_the_verdict_does_not_depend_on_what_is_remembered(clusters, monkeypatch):
    def outcomes():
        results = [lexdb.parse(clusters, AMBIGUOUS, budget=steps) for steps in range(0, 600, 25)]
        return [(each.status, [reading.lf for reading in each.readings]) for each in results]

    for sentence in lexdb.generate(clusters, 50, seed=3):
        lexdb.parse(clusters, sentence.text)
    warm = outcomes()
    monkeypatch.setattr(cache.ParserCache, "is_full", lambda _: True)  # each starts afresh
    assert outcomes() == warm
    assert {status for status, _ in warm} == {"gave_up", "parsed"}


def test_threads_share_a_lexicon_and_leave_it_unchanged(clusters, clusters_path):
    before = clusters_path.read_bytes(), [entry.graph for entry in clusters]
    texts = [sentence.text for sentence in lexdb.generate(clusters, 60, seed=4, max_words=10)]
    with lexdb.open(clusters_path, preload=False) as shared, ThreadPoolExecutor(8) as pool:
        found = list(pool.map(lambda text: meanings(shared, text), texts))
        assert (clusters_path.read_bytes(), [entry.graph for entry in shared]) == before
    assert found == [meanings(clusters, text) for text in texts]


def test_a_result_pickles(clusters):
    for text in ("dat Piet lacht", "dat Jan lachen"):
        result = lexdb.parse(clusters, text)
        copy = pickle.loads(pickle.dumps(result))
        assert (copy.readings, copy.explanation) == (result.readings, result.explanation)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("Jan " * (MAX_TOKENS + 1), {}, "the limit is 200"),
        ("a" * 1_000_000, {}, "the limit is 10,000"),
        (None, {}, "a sentence is a string"),
        ("Jan", {"category": "nq"}, "no entry has the category 'nq'"),
        ("Jan", {"budget": -1}, "number of steps"),
        ("Jan", {"max_readings": 0}, "from 1 to 10,000"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals(clusters, text, options, message):
    with pytest.raises(lexdb.LexdbError, match=message):
        lexdb.parse(clusters, text, **options)


def test_the_longest_sentence_parses(clusters):
    text = "dat Jan lacht" + " omdat Marie lacht" * 65
    assert len(lexdb.parse(clusters, text).readings[0].words) == 198


@given(st.data())
def test_any_text_gets_a_verdict_and_a_reason(clusters, data):
    forms = st.sampled_from(sorted({entry.phon for entry in clusters}))
    odd = st.text(st.characters(), max_size=4) | st.sampled_from([*"',.-", "\ud800", "\0"])
    text = " ".join(data.draw(st.lists(forms | forms | odd, max_size=7)))
    result = lexdb.parse(clusters, text, category=data.draw(st.sampled_from([None, "any"])))
    assert bool(result) == (result.status == "parsed") == (result.explanation is None)
    assert bool(result.unknown) == (result.status == "unknown_words")
    assert str(result.explanation)


def test_shuffled_words_parse_only_as_orders_of_their_tree(clusters):
    rng = random.Random(5)
    grammar = CompiledGrammar.of(store_of(clusters))
    parsed = 0
    for sentence in lexdb.generate(clusters, 300, seed=5, max_words=6):
        first, *rest = [word.form for word in sentence.words]
        words = [first, *rng.sample(rest, len(rest))]
        for reading in lexdb.parse(clusters, " ".join(words)).readings:
            found = orders(grammar.tree_of(reading.derivation), avoiding=False)
            read = [word.form for word in reading.words]
            assert read in ([node.entry.phon for node in order.spoken] for order in found)
            parsed += 1
    assert parsed > 20


def test_a_long_row_of_marks_is_passed_over(dutch):
    assert lexdb.parse(dutch, "De man slaapt" + "." * 190).status == "parsed"
    assert lexdb.parse(dutch, ", " * 190).status == "no_parse"


def test_a_reduced_word_leaves_the_capital_to_the_next_even_if_that_is_a_name_too(dutch):
    assert meanings(dutch, "'k Ben kwaad.") == meanings(dutch, "Ik ben kwaad.") != []
