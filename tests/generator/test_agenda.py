"""What comes out when nothing is asked for."""

import os
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from statistics import mean

import pytest

import lexdb
from lexdb.generator import sampler
from lexdb.generator.candidates import Candidates
from lexdb.generator.request import Request


def texts(lexicon, n, seed=1, **options):
    return [sentence.text for sentence in lexdb.generate(lexicon, n, seed=seed, **options)]


@pytest.fixture(scope="module")
def sample(meadow):
    return list(lexdb.generate(meadow, 2000, seed=1))


def test_the_papers_sentence_grows_from_its_last_word(paper):
    found = texts(paper, 200, concepts="betekenissen")
    assert "die Nederlander ontdekt diepe betekenissen" in found
    assert all("betekenissen" in text for text in found)


def test_agreement_is_never_broken(paper):
    singular = ["die Nederlander", "die betekenis", "dat boek"]
    plural = [
        f"{a} {b}" for a in ("die", "diepe") for b in ("Nederlanders", "betekenissen", "boeken")
    ]
    clauses = [f"{np} ontdekt" for np in singular] + [f"{np} ontdekken" for np in plural]
    language = {f"{clause} {np}" for clause in clauses for np in singular + plural}
    assert set(texts(paper, 500)) <= language


def test_a_sentence_has_its_words_its_tree_and_its_meaning(meadow):
    (sentence,) = lexdb.generate(meadow, 1, seed=1, vocabulary=["she", "jumped"])
    assert sentence.text == "She jumped."
    assert [(word.form, word.lemma) for word in sentence.words] == [
        ("she", "she"),
        ("jumped", "jump"),
    ]
    assert sentence.derivation.entry.template == "predication"
    assert sentence.lf == lexdb.parse(meadow, sentence.text).readings[0].lf


def test_sentences_parse_back_to_their_own_form(meadow, sample):
    for sentence in sample[:60]:
        assert sentence.lf in [each.lf for each in lexdb.parse(meadow, sentence.text).readings]


def test_kinds_of_sentence_follow_the_weights_of_the_starts(sample):
    assert mean(sentence.text.endswith("?") for sentence in sample) == pytest.approx(0.25, abs=0.03)


def test_a_family_is_as_likely_however_many_words_it_has(built):
    lexicon = built(
        "start statement s[]\n"
        "template few\n  share 1\n  is s[]\n"
        "template many\n  share 1\n  is s[]\n"
        "heavy: few weight=3\nlight: few\n" + "".join(f"w{i}: many\n" for i in range(50)),
        "lex",
    )
    counts = Counter(texts(lexicon, 4000))
    assert counts["heavy"] / 4000 == pytest.approx(0.375, abs=0.03)
    assert counts["light"] / 4000 == pytest.approx(0.125, abs=0.02)


def test_weight_zero_is_only_drawn_when_asked_for(meadow, sample):
    assert not any("aurochs" in sentence.text for sentence in sample)
    assert all("aurochs" in text for text in texts(meadow, 20, concepts="aurochs"))


def test_sorts_bind_unless_they_are_switched_off(meadow):
    words = ["the", "goat", "clover", "eats"]
    assert set(texts(meadow, 40, vocabulary=words)) == {"The goat eats the clover."}
    assert "The clover eats the goat." in texts(meadow, 40, vocabulary=words, sorts=False)


def test_only_function_words_and_pronouns_repeat(sample):
    repeated = set()
    for sentence in sample:
        counts = Counter(word.lemma for word in sentence.words)
        repeated |= {lemma for lemma, count in counts.items() if count > 1}
    assert repeated == {"the", "every", "she", "he"}


def test_a_word_repeats_if_there_is_no_other(meadow):
    assert texts(meadow, 1, vocabulary=["the", "hare", "follows"]) == ["The hare follows the hare."]


def test_the_stream_is_lazy_and_a_longer_one_starts_alike(meadow):
    endless = lexdb.generate(meadow, seed=1)
    assert [sentence.text for sentence in islice(endless, 5)] == texts(meadow, 20)[:5]
    assert texts(meadow, 0) == []


def test_seeds_differ_and_none_is_fresh(meadow):
    assert texts(meadow, 20, seed=1) != texts(meadow, 20, seed=2)
    assert texts(meadow, 20, seed=None) != texts(meadow, 20, seed=None)


def test_a_candidate_depends_on_no_other_and_on_no_cache(meadow_path, sample, monkeypatch):
    monkeypatch.setattr(sampler, "_CACHED_BYTES", 0)
    with lexdb.open(meadow_path, preload=False) as lexicon:
        candidates = Candidates(lexicon, Request(), 1)
        for number in range(1999, 0, -37):
            assert candidates[number].sentence == sample[number]


def test_the_hash_seed_has_no_say(meadow_path):
    command = [sys.executable, "-m", "lexdb", "generate", "-l", meadow_path, "--json", "-n", "50"]
    command += ["--seed", "1", "--concept", "goat", "--construction", "clause_verb"]
    outputs = {
        subprocess.run(
            command, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, check=True
        ).stdout
        for seed in "12"
    }
    assert len(outputs) == 1


def test_threads_share_a_lexicon(meadow_path, sample):
    with lexdb.open(meadow_path) as lexicon, ThreadPoolExecutor(8) as threads:
        results = list(threads.map(lambda _: texts(lexicon, 100), range(8)))
    assert results == [[sentence.text for sentence in sample[:100]]] * 8


def test_a_recursive_grammar_gives_short_and_long_sentences(built, fixtures):
    lexicon = built((fixtures / "fcfg" / "recursive.fcfg").read_text(encoding="utf-8"))
    lengths = [len(text.split()) for text in texts(lexicon, 300)]
    assert mean(length <= 5 for length in lengths) > 0.08
    assert mean(length >= 12 for length in lengths) > 0.08


@pytest.mark.parametrize(
    "grammar",
    [
        "S -> S | 'a'",
        "S -> S S | S S S | | 'a'",
        "S -> A\nA -> B\nB -> S | A | 'a'",
        "".join(f"S{i} -> S{i + 1}\n" for i in range(400)) + "S400 -> 'a'",
        "S -> A A A A A A\nA -> B B B B B B\nB -> 'a'",
    ],
    ids=["unary cycle", "silent growth", "long cycle", "deep chain", "only long"],
)
def test_awkward_grammars_still_give_sentences(built, grammar):
    found = texts(built(grammar), 10)
    assert len(found) == 10
    assert all(set(text.split()) == {"a"} for text in found)


def test_features_count_beyond_any_context_free_grammar(built, fixtures):
    lexicon = built((fixtures / "fcfg" / "counting.fcfg").read_text(encoding="utf-8"))
    found = {text.replace(" ", "") for text in texts(lexicon, 100)}
    assert {"abc", "aaabbbccc"} <= found <= {"a" * n + "b" * n + "c" * n for n in range(1, 20)}
