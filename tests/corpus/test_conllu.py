"""CoNLL-U by the mapping of a small grammar."""

import io

import pytest

import lexdb

conllu = pytest.importorskip("conllu")


@pytest.fixture
def analysed(cli):
    def run(lexicon, text):
        (sentence,) = conllu.parse(cli("parse", "-l", lexicon.path, "--format", "conllu", text).out)
        return sentence

    return run


def column(sentence, name):
    return [token[name] for token in sentence]


def test_a_corpus_has_the_sentences_of_generate_numbered_across_shards(orchard, tmp_path):
    lexdb.write_corpus(orchard, tmp_path, 30, seed=1, format="conllu", shard_size=20, unique=True)
    read = conllu.parse("".join(p.read_text() for p in sorted(tmp_path.glob("*.conllu"))))
    assert [sentence.metadata for sentence in read] == [
        {"sent_id": str(number), "text": sentence.text, "lf": sentence.lf}
        for number, sentence in enumerate(lexdb.generate(orchard, 30, seed=1, unique=True), 1)
    ]


def test_a_moved_phrase_depends_on_the_verb_that_lacks_it(orchard, analysed):
    sentence = analysed(orchard, "Who did Old Tom follow?")
    assert column(sentence, "deprel") == ["obj", "aux", "nsubj", "flat", "root", "punct"]
    assert column(sentence, "head") == [5, 5, 5, 3, 0, 5]
    assert column(sentence, "lemma") == ["who", "do", "Old", "Tom", "follow", "?"]


def test_tokens_are_as_typed(orchard, analysed):
    sentence = analysed(orchard, "“THESE goats,  yawn...”")
    assert column(sentence, "form") == ["“", "THESE", "goats", ",", "yawn", "...", "”"]
    assert column(sentence, "head") == [5, 3, 5, 3, 0, 5, 5]
    assert [bool(misc) for misc in column(sentence, "misc")] == [1, 0, 1, 0, 1, 1, 0]


def test_a_later_annotation_holds(orchard_with, analysed):
    lexicon = orchard_with(
        'annotate "goat"\n  tag PROPN Animacy=Anim Number=Coll\n'
        "annotate verb\n  attach * as obl:odd if PROPN, determiner"
    )
    sentence = analysed(lexicon, "Ann follows every goat")
    assert sentence[3]["feats"] == {"Animacy": "Anim", "Number": "Coll"}
    assert column(sentence, "deprel") == ["nsubj", "root", "det", "obl:odd"]


def test_the_words_of_a_form_can_be_looked_up(orchard_with, analysed):
    lexicon = orchard_with(
        '"these pears plus": name\nannotate "these pears plus"\n  split fixed like DET NOUN'
    )
    sentence = analysed(lexicon, "these pears plus yawns")
    assert column(sentence, "upos") == ["DET", "NOUN", "PROPN", "VERB"]
    assert column(sentence, "lemma")[1] == "pear"
    assert column(sentence, "deprel") == ["nsubj", "fixed", "flat", "root"]  # a name is never fixed


def test_attachments_that_would_make_a_cycle_still_give_a_tree(orchard_with, analysed):
    lexicon = orchard_with(
        "annotate verb\n  attach subject as nsubj to object\n  attach object as obj to subject"
    )
    assert column(analysed(lexicon, "Ann follows Ann"), "head") == [3, 0, 2]


def test_a_grammar_without_a_mapping_gives_bare_trees(meadow):
    stream = io.StringIO()
    lexdb.write_corpus(meadow, stream, 40, seed=1, format="conllu")
    sentences = conllu.parse(stream.getvalue())
    assert {token["deprel"] for s in sentences for token in s} <= {"root", "dep", "fixed", "punct"}
    assert [column(sentence, "head").count(0) for sentence in sentences] == [1] * 40


def test_a_sentence_without_a_parse_is_left_out(cli, orchard_path, tmp_path):
    done = cli("parse", "-l", orchard_path, "-o", tmp_path / "a.conllu", input="Ann\nAnn yawns\n")
    assert done.status == 1 and "sentence 1 is left out: no_parse" in done.err
    (sentence,) = conllu.parse((tmp_path / "a.conllu").read_text())
    assert sentence.metadata["sent_id"] == "2"
    assert cli("parse", "-l", orchard_path, "--format", "conllu", "--tree", "Ann").status == 2
