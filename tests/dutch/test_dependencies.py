"""Dutch in Universal Dependencies. The expected trees are model-labelled."""

import io

import pytest

import lexdb
from lexdb.formats.conllu import conllu_lines

conllu = pytest.importorskip("conllu")

FUNCTIONAL = {"aux", "aux:pass", "cop", "mark", "case", "cc", "punct"}


def trees_of(lexicon, text):
    readings = lexdb.parse(lexicon, text).readings
    return [conllu.parse(conllu_lines(text, *reading))[0] for reading in readings]


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("De oude man heeft haar opgebeld.", "det:3 amod:3 nsubj:6 aux:6 obj:6 root:0 punct:6"),
        (
            "Het moet door Jan gelezen worden",
            "nsubj:pass:5 aux:5 case:4 obl:agent:5 root:0 aux:pass:5",
        ),
        ("Hoe oud is hij", "advmod:2 root:0 cop:2 nsubj:2"),
        ("Wat denk je dat hij leest", "obj:6 root:0 nsubj:2 mark:6 nsubj:6 ccomp:2"),
        ("Wie geeft hij het boek", "iobj:2 root:0 nsubj:2 det:5 obj:2"),
        ("De man die ik zie lacht", "det:2 nsubj:6 obj:5 nsubj:5 acl:relcl:2 root:0"),
        ("Daar wacht hij niet op", "obl:arg:2 root:0 nsubj:2 advmod:2 case:1"),
        ("Hij probeert haar op te bellen", "nsubj:2 root:0 obj:6 compound:prt:6 mark:6 xcomp:2"),
        ("Hij neemt de benen", "nsubj:2 root:0 compound:prt:2 fixed:3"),
        (
            "Als het regent, vergist hij zich",
            "mark:3 expl:3 advcl:5 punct:3 root:0 nsubj:5 expl:pv:5",
        ),
        ("Jan, Piet en Marie lachen", "nsubj:6 punct:3 conj:1 cc:5 conj:1 root:0"),
        ("Mijn moeder woont in Den Haag", "nmod:poss:2 nsubj:3 root:0 case:5 obl:3 flat:5"),
        ("Het is jammer dat hij komt", "expl:3 cop:3 root:0 mark:6 nsubj:6 csubj:3"),
    ],
)
def test_some_reading_has_the_tree(dutch, text, tree):
    trees = trees_of(dutch, text)
    assert tree in [" ".join(f"{t['deprel']}:{t['head']}" for t in each) for each in trees]


def test_tags_lemmas_and_features(dutch):
    tree = trees_of(dutch, "Wij lazen het oudste boek")[0]
    assert [(token["lemma"], token["upos"], token["feats"]) for token in tree] == [
        ("wij", "PRON", {"Case": "Nom", "Person": "1", "PronType": "Prs"}),
        ("lezen", "VERB", {"Mood": "Ind", "Number": "Plur", "Tense": "Past", "VerbForm": "Fin"}),
        ("het", "DET", {"Definite": "Def", "PronType": "Art"}),
        ("oud", "ADJ", {"Degree": "Sup"}),
        ("boek", "NOUN", {"Gender": "Neut", "Number": "Sing"}),
    ]


def test_generated_sentences_are_whole_trees_in_which_function_words_are_leaves(dutch):
    stream = io.StringIO()
    lexdb.write_corpus(dutch, stream, 300, seed=1, format="conllu")
    sentences = conllu.parse(stream.getvalue())
    assert len(sentences) == 300
    for sentence in sentences:
        text = sentence.metadata["text"]
        assert "".join(t["form"] + " " * (not t["misc"]) for t in sentence).strip() == text
        assert [token["deprel"] for token in sentence if not token["head"]] == ["root"], text
        reached = [sentence.to_tree()]
        for node in reached:
            reached += node.children
            assert node.token["upos"] != "X" and node.token["deprel"] != "dep", text
            if node.token["deprel"] in FUNCTIONAL:
                assert {child.token["deprel"] for child in node.children} <= {"fixed", "punct"}, (
                    text
                )
        assert len(reached) == len(sentence), text


def test_short_sentences_of_the_treebank_get_most_of_its_labels(dutch, shared_data):
    treebank = conllu.parse((shared_data / "ud" / "nl_alpino-ud-dev.conllu").read_text("utf-8"))
    tokens = []
    for gold in (each for each in treebank if len(each) <= 9):
        for tree in trees_of(dutch, gold.metadata["text"])[:1]:
            if [token["form"] for token in tree] == [token["form"] for token in gold]:
                tokens += zip(tree, gold, strict=True)
    assert len(tokens) > 200
    assert sum(a["upos"] == b["upos"] for a, b in tokens) > 0.9 * len(tokens)
    attached = sum((a["head"], a["deprel"]) == (b["head"], b["deprel"]) for a, b in tokens)
    assert attached > 0.8 * len(tokens)
