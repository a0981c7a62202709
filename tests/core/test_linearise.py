import pickle

import pytest

import lexdb
from lexdb.core.shapes import Tree
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.grammar.linearise import neutral, orders
from lexdb.store.lexicon import store_of


def grammar_of(lexicon):
    return CompiledGrammar.of(store_of(lexicon))


def tree_of(lexicon, sentence):
    return grammar_of(lexicon).tree_of(lexdb.parse(lexicon, sentence).readings[0].derivation)


def texts(lexicon, tree):
    return [grammar_of(lexicon).orthography.text(each.pieces, "", False) for each in orders(tree)]


def sentence_of(lexicon, tree, mark):
    order = neutral(tree)
    return lexdb.Sentence(grammar_of(lexicon).orthography.text(order.pieces, mark), "", order)


@pytest.mark.parametrize(
    ("plain", "marked"),
    [
        ("dat Jan het boek vandaag leest", "dat Jan vandaag het boek leest"),
        ("dat Jan vandaag twee boeken leest", "dat Jan twee boeken vandaag leest"),
    ],
)
def test_precedence_puts_an_adverb_after_a_definite_and_before_an_indefinite(
    clusters, plain, marked
):
    found = texts(clusters, tree_of(clusters, marked))
    assert found[0] == plain
    assert marked in found


def test_an_adverb_goes_between_the_objects_of_a_cluster(clusters):
    tree = tree_of(clusters, "dat Jan vandaag Marie twee boeken ziet lezen")
    found = texts(clusters, tree)
    assert found[0] == "dat Jan Marie vandaag twee boeken ziet lezen"
    assert len(found) == len(set(found)) == 3
    costs = [order.cost for order in orders(tree)]
    assert costs[0] == 0 < costs[1] and costs == sorted(costs)


def test_a_switch_keeps_a_weak_pronoun_before_the_adverb(clusters):
    tree = tree_of(clusters, "dat Jan 'm vandaag voert")
    assert texts(clusters, tree) == ["dat Jan 'm vandaag voert"]


def test_an_avoided_pair_parses_but_is_not_written(clusters):
    found = texts(clusters, tree_of(clusters, "dat Jan het boek er daar leest"))
    assert "dat Jan er het boek daar leest" in found
    assert not any("er daar" in text for text in found)


def test_every_order_parses_to_the_same_meaning(clusters):
    for sentence in lexdb.generate(clusters, 60, seed=1, max_words=10):
        for text in texts(clusters, grammar_of(clusters).tree_of(sentence.derivation)):
            assert sentence.lf in [each.lf for each in lexdb.parse(clusters, text).readings], text


def test_orders_come_lazily(clusters):
    clause = "Jan vandaag Marie het boek ziet lezen"
    tree = tree_of(clusters, f"dat {clause} omdat {clause}")
    for _ in range(12):  # three orders a clause
        tree = Tree(tree.item, [tree, tree.children[1]])
    found = orders(tree)
    assert len({next(found).words for _ in range(5)}) == 5


def test_a_very_deep_tree_is_ordered_printed_and_pickled(clusters):
    top = tree = tree_of(clusters, "dat Jan lacht omdat Marie lacht")
    for _ in range(1100):
        tree = Tree(top.item, [tree, top.children[1]])
    sentence = sentence_of(clusters, tree, ".")
    assert sentence.text == "Dat Jan lacht" + ", omdat Marie lacht" * 1101 + "."
    assert pickle.loads(pickle.dumps(sentence)).words == sentence.words


def test_a_tree_that_the_modes_forbid_has_no_order(clusters):
    cluster = tree_of(clusters, "dat Jan Marie ziet lachen").children[0]
    modified = tree_of(clusters, "dat Jan vandaag lacht").children[0]
    tree = Tree(cluster.item, [modified, *cluster.children[1:]])
    assert neutral(tree) is None


def test_a_sentence_knows_its_words_and_their_positions(clusters):
    sentence = sentence_of(clusters, tree_of(clusters, "dat Den Haag boeken leest"), "?")
    assert str(sentence) == "Dat Den Haag boeken leest?"
    assert [word.lemma for word in sentence.words] == ["dat", "Den Haag", "boek", "lezen"]
    assert [node.position for node in sentence.derivation.walk()] == [0, 3, None, 2, 1]


def test_a_phrase_that_must_rise_cannot_join_a_cluster(clusters):
    grammar = grammar_of(clusters)

    def joins(phon):
        shape = grammar.items[clusters.find(phon=phon)[0].id].shape
        return grammar.declared.modes["cluster"].may_take(shape.phrase)

    assert joins("leest")
    assert not joins("de")
