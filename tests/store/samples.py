"""Small lexicons written straight through the Writer, and random graphs to fill them."""

import random
import sqlite3
from contextlib import closing

from lexdb.core.nodes import GRAPH, LIST, OR, SLOT, TERM
from lexdb.graph import loads, nodes_of
from lexdb.knowledge import Fact
from lexdb.model import Argument, Definition, Grammar, Guess, Lexeme, Mode, Shape, Start
from lexdb.store.writer import Writer

GRAMMAR = Grammar(
    modes={"plain": Mode("plain", 1, 1)},
    starts=(Start("statement", ".", nodes_of(loads("[synsem: [cat: s]]"))),),
    guesses=(Guess("[0-9]+", "man"),),
    sorts={"thing": ()},
    about={"title": "Sample"},
)
DEFINITIONS = [
    Definition("noun", "template", (), "man", "sample.lex", 1, True),
    Definition("plural", "rule", (), "mannen", "sample.lex", 5, False),
]
ATOMS = ["p", "q", "r", 1, 2, "1"]
FEATURES = ["a", "b", "c"]


def shape(graph, type="n", template="noun", rules=()):
    """A shape from nodes, or from text in which the atoms s0, s1, ... stand for slots."""
    nodes = graph
    if isinstance(graph, str):
        slots = {f"s{n}": (SLOT, n) for n in range(9)}
        nodes = tuple(slots.get(node, node) for node in nodes_of(loads(graph)))
    arguments = (Argument("subject", "plain"),) * type.count("\\")
    left = tuple(range(len(arguments)))
    return Shape(nodes, type, arguments, left, (), left, template, (template,), rules, "all", 1, 1)


def noun(number, **options):
    head = f"[phon: s0, concept: s1, synsem: [number: {number}, gender: s2]]"
    return shape(f"[head: {head}, synsem: [cat: n]]", **options)


VERB = shape(
    "[head: [phon: s0, concept: s1, synsem: [person: P=or([2,3])]], synsem: [cat: s],"
    " arg: [synsem: [cat: np, case: nom, person: P]], arg: [synsem: [cat: np, case: acc]]]",
    type=r"s\np\np",
    template="verb",
)


def write_words(path, extra=()):
    """Three nouns and a verb, and a singular for each extra word."""
    with Writer(path) as writer:
        verb = writer.add_shape(VERB)
        singular = writer.add_shape(noun("sing"))
        plural = writer.add_shape(noun("plur", rules=("plural",)))
        seeing = writer.add_lexeme(Lexeme("zien", 1, "sample.lex", 9, "see"))
        writer.add(verb, seeing, ("ziet", "see"))
        nouns = [("man", "mannen", "de"), ("ei", "eieren", "het")]
        nouns.append(("idee", "ideeën", frozenset({"de", "het"})))
        for line, (lemma, many, gender) in enumerate(nouns, 10):
            lexeme = writer.add_lexeme(Lexeme(lemma, line / 10, "sample.lex", line))
            writer.add(singular, lexeme, (lemma, lemma, gender))
            writer.add(plural, lexeme, (many, lemma, gender))
        for word in extra:
            lexeme = writer.add_lexeme(Lexeme(word, 1, "extra.csv", 1))
            writer.add(singular, lexeme, (word, word, None))
        writer.add_source("sample.lex", b"# the source\n")
        writer.add_facts([Fact("ei", "hypernym", "ding")])
        writer.finish(GRAMMAR, DEFINITIONS)
    return path


def random_value(rng):
    return rng.choice([None, rng.choice(ATOMS), frozenset(rng.sample(ATOMS, rng.randint(2, 4)))])


def random_nodes(rng, slots=0, arguments=0):
    """A graph with every kind of node, in which any node may be shared."""
    nodes = [None]

    def add(node):
        nodes.append(node)
        return len(nodes) - 1

    def graph(depth):
        names = sorted(rng.sample(FEATURES, rng.randint(1, 3)))
        return (GRAPH, *[part for name in names for part in (name, value(depth + 1))])

    def value(depth):
        kinds = ["shared", "variable", "atom", "or", "slot", "graph", "term", "list"]
        weights = [3 * (len(nodes) > 1), 3, 2, 2, 3 * bool(slots), 6 * (depth < 3), 0.3, 0.3]
        match rng.choices(kinds, weights)[0]:
            case "shared":
                return rng.randrange(1, len(nodes))
            case "variable":
                return add(None)
            case "atom":
                return add(rng.choice(ATOMS))
            case "or":
                return add((OR, *sorted(rng.sample(ATOMS[:3], 2))))
            case "slot":
                return add((SLOT, rng.randrange(slots)))
            case "graph":
                return add(graph(depth))
            case "term":
                return add((TERM, "f", value(3)))
        return add((LIST, value(3)))

    root = graph(0)
    if arguments:
        members = [part for n in range(arguments) for part in (str(n + 1), value(1))]
        features = dict(zip(root[1::2], root[2::2], strict=True), arg=add((GRAPH, *members)))
        root = (GRAPH, *[part for pair in sorted(features.items()) for part in pair])
    nodes[0] = root
    return tuple(nodes)


def write_random(path, seed, shapes=40):
    rng = random.Random(seed)
    with Writer(path) as writer:
        lexemes = [writer.add_lexeme(Lexeme(f"l{n % 5}", n % 3, "random", n)) for n in range(8)]
        for _ in range(shapes):
            nodes = random_nodes(rng, slots=4, arguments=rng.randrange(3))
            number = writer.add_shape(shape(nodes, rng.choice("xyz"), rng.choice("tu")))
            rest = (None, None)
            for _ in range(rng.randint(1, 7)):
                rest = rng.choice([rest, (random_value(rng), random_value(rng))])
                words = (rng.choice(["p", "q", "w", ""]), rng.choice("qrv"))
                writer.add(number, rng.choice(lexemes), words + rest)
        writer.finish(GRAMMAR)
    return path


def edit(path, script):
    """Change a file in SQL, as its owner shouldn't."""
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)
