"""What a compiled lexicon consists of: the grammar's declarations, shapes and lexemes.

The compiler makes these, the file keeps them, and the parser and the generator read them.
An entry is a shape, a lexeme and the values of the shape's slots.
"""

from collections.abc import Mapping, Sequence
from typing import Final, NamedTuple, TypeAlias

from lexdb.core.nodes import Atom, Nodes

#: Every shape has these two slots. A silent entry has the empty string as its phon.
PHON_SLOT: Final = 0
CONCEPT_SLOT: Final = 1

#: Where a graph has its category.
CATEGORY: Final = ("synsem", "cat")

#: Weights and shares are multiplied with each other, and must stay finite.
MAX_WEIGHT: Final = 1e60

#: The punctuation that every grammar has, unless it gives one of these characters another role.
SEPARATORS: Final = ",;:"
CLOSING: Final = ".!?…)]}"
OPENING: Final = "\"'([{“‘„«¿¡"

#: The most forms in one contraction.
MAX_CONTRACTED: Final = 4


def category_of(type: str) -> str:
    """The category in a type, without its arguments."""
    return type.replace("\\", "/").partition("/")[0]


class Switch(NamedTuple):
    """A secondary that states `value` at `path` combines by the limits of `mode` instead."""

    path: str
    value: Atom
    mode: str


class Mode(NamedTuple):
    """How an argument combines with the phrase that asks for it."""

    name: str
    rank: int  # of the nearest arguments on both sides the lower rank goes first, right on a tie
    raises: int  # the result's level is the greater of this and the primary's level
    admits: int | None = None  # the secondary's level, at most
    passes: tuple[str, ...] = ()  # modes that the secondary's next open argument may have
    within: int | None = None  # the primary's level, at most
    switches: tuple[Switch, ...] = ()


class Start(NamedTuple):
    """A kind of sentence."""

    force: str  # statement, question, command
    mark: str  # its final punctuation, if any
    graph: Nodes  # what the root phrase must unify with
    weight: float = 1.0


class Guess(NamedTuple):
    """An unknown token that matches `pattern` in full borrows the entries of the form `like`."""

    pattern: str
    like: str
    run: bool = False  # whether the pattern is for the text of any number of tokens
    ending: str = ""  # if given, what is guessed like the lemma of `like` may take this ending


class NumberRule(NamedTuple):
    """How the numbers from `base` up to the next rule's are spelt. -1 stands for all below 0."""

    base: int
    divisor: int
    texts: tuple[str, ...]  # all are read, and the first is written


class NumberRules(NamedTuple):
    """A set of numerals, such as the ordinals. They borrow the entries of the form `like`."""

    name: str
    like: str
    rules: tuple[NumberRule, ...]  # by ascending base


class Trait(NamedTuple):
    """Something that is true of a node in a derivation, or must not be."""

    kind: str  # "made" by a template or rule, "word" by lemma or form, "tag", or "graph"
    names: tuple[str, ...] = ()  # of which one will do
    values: tuple[tuple[str, tuple[Atom, ...]], ...] = ()  # of a graph: paths with their atoms
    wanted: bool = True


Description: TypeAlias = tuple[Trait, ...]


class Condition(NamedTuple):
    """What a sentence must have, or lack, to show a phenomenon.

    A place is a name that a `find` gave, with the names of any arguments that lead down from it.
    """

    kind: str  # "find", "where", "without" or "before"
    place: tuple[str, ...]  # empty for the whole sentence
    description: Description = ()
    other: tuple[str, ...] = ()  # the name that "find" gives, or the place that comes later


class Edit(NamedTuple):
    """What turns a good sentence into a bad one."""

    kind: str  # "change", "move", "join", "insert" or "omit"
    place: tuple[str, ...] = ()
    anchor: tuple[str, ...] = ()  # the place beside which something is put
    after: bool = False
    text: str = ""  # that is inserted
    features: tuple[str, ...] = ()  # in which a changed word may clash
    description: Description = ()  # of the word that it is changed to


class Phenomenon(NamedTuple):
    """A constraint that minimal pairs break."""

    name: str
    example: str
    field: str
    term: str
    force: str  # the only kind of sentence, if any
    steering: tuple[tuple[str, ...], ...]  # the generator is asked for a construction of each
    conditions: tuple[Condition, ...]  # the first is a "find" in the whole sentence
    edit: Edit
    path: str  # that is at fault, unless a clash shows it


class Attachment(NamedTuple):
    """The dependency relation of some arguments. `_` is the word itself, and `*` any argument."""

    arguments: tuple[str, ...]
    relation: str
    to: str = ""  # the argument whose head they depend on, if not the head of the phrase
    description: Description = ()  # of the filler


class Split(NamedTuple):
    """How the words of a multi-word form depend on one of them."""

    relation: str
    last: bool = False  # whether that is the last one instead of the first
    tags: tuple[str, ...] = ()  # if any, the words are looked up, and these tags preferred


class Annotation(NamedTuple):
    """What Universal Dependencies says of the nodes that fit a description."""

    description: Description
    tag: str = ""
    features: Mapping[str, str] = {}
    lemma: str = ""  # "_" for the form itself
    heads: tuple[str, ...] = ()  # the first of these arguments that exists heads the phrase
    attachments: tuple[Attachment, ...] = ()
    gaps: tuple[tuple[str, str], ...] = ()  # a missing argument, and the path of its synsem
    splits: tuple[Split, ...] = ()
    inflection: Mapping[str, str] = {}  # further features, for word forms but not for CoNLL-U


class Rewrite(NamedTuple):
    """How a form, or a run of forms, is spelt between certain neighbours."""

    forms: tuple[str, ...]
    spellings: tuple[str, ...]  # all are read, and the first is written
    before: str = ""  # a pattern for the next form
    after: str = ""  # and one for the previous form


class Conventions(NamedTuple):
    """How a language is written. The defaults hold for a grammar with no `orthography` block."""

    opening: str = ""  # marks that stand against the next word, besides the usual ones
    closing: str = ""  # against the previous word
    separators: str = ""  # the same, but only between words, where one is enough
    marks: str = ""  # others that the parser may pass over
    pairs: Mapping[str, str] = {}  # final marks, each with the mark that opens such a sentence
    letters: str = ""  # signs that count as letters
    joiners: str = "-'"  # signs that are part of a word between two letters
    digit_joiners: str = ".,:/"  # and between two digits
    spaced: bool = True
    capitals: Mapping[str, str] = {}  # letters whose capital is not that of Unicode
    enclitics: tuple[str, ...] = ()  # forms that are written against the previous one
    proclitics: tuple[str, ...] = ()  # against the next one
    rewrites: tuple[Rewrite, ...] = ()
    elided: str = r"'[^\W\d_]"  # a pattern for first words that leave the capital to the next
    stress: str = "\u0300\u0301"  # accents that may be added to any word
    links: str = ".{1,2}"  # a pattern for what may stand between the parts of a compound
    decimal: str = "."
    thousands: str = ","  # signs between groups of digits, of which the first is written


class FeatureValue(NamedTuple):
    """A declared value of a feature. One that is the parent of others stands for any of them."""

    name: Atom
    parents: tuple[Atom, ...]
    explanation: str


class Feature(NamedTuple):
    """A feature as its grammar declares it."""

    name: str  # the end of the paths at which it stands, such as number or style.use
    explanation: str
    values: tuple[FeatureValue, ...]
    closed: bool  # whether it can have no other values


def endings(path: Sequence[str]) -> list[str]:
    """The names under which the feature at a path may be declared. The first that is counts."""
    return [".".join(path[start:]) for start in range(len(path))]


class Habit(NamedTuple):
    """A line under `saying`: what a node of a meaning has, and what it then gets.

    Each side has keys with their values. The kinds that only list names have those as keys.
    """

    kind: str
    conditions: Mapping[str, tuple[str, ...]]
    results: Mapping[str, tuple[str, ...]] = {}


class InferencePattern(NamedTuple):
    """Examples of the inference problems of one phenomenon."""

    name: str
    #: The concepts that other words replace. One with alternatives is replaced by one of those.
    varied: tuple[tuple[str, ...], ...]
    #: Each hypothesis, with its premises by the label that they give it. All have the same labels.
    examples: Mapping[str, Mapping[str, tuple[str, ...]]]


class Grammar(NamedTuple):
    """Everything that a grammar declares besides its entries."""

    modes: Mapping[str, Mode] = {}
    starts: tuple[Start, ...] = ()
    sort_feature: str | None = None  # soft, and the one that the generator can be freed from
    sorts: Mapping[str, tuple[str, ...]] = {}  # each sort with its parents
    soft: tuple[str, ...] = ()  # other features that bind the generator and only rank readings
    precedence: tuple[str, ...] = ()  # paths of the integer that orders the neutral word order
    avoid: tuple[tuple[Nodes, Nodes], ...] = ()  # neighbours that are parsed but never written
    guesses: tuple[Guess, ...] = ()
    compounds: tuple[str, ...] = ()  # categories that may end an unknown compound
    capitalise: bool = False  # whether a printed sentence starts with a capital
    capital_digraphs: tuple[str, ...] = ()  # initial letter groups that are capitalised whole
    about: Mapping[str, str] = {}  # title, version, authors, licence, credits
    phenomena: tuple[Phenomenon, ...] = ()
    annotations: tuple[Annotation, ...] = ()  # where they disagree, the last holds
    orthography: Conventions = Conventions()
    #: Where a sentence has its tense, and a phrase its number. The first path that exists counts.
    tense_paths: tuple[str, ...] = ("synsem.clause.tense", "head.synsem.tense", "synsem.tense")
    number_paths: tuple[str, ...] = ("synsem.number", "head.synsem.number", "synsem.num")
    repeatable: tuple[str, ...] = ("repeatable",)  # templates whose words a sentence may repeat
    features: tuple[Feature, ...] = ()  # those that are declared, by name
    numerals: tuple[NumberRules, ...] = ()
    habits: tuple[Habit, ...] = ()  # how a partial meaning is completed, and a clause negated
    inference_patterns: tuple[InferencePattern, ...] = ()


class Definition(NamedTuple):
    """A template or a rule, as written."""

    name: str
    kind: str  # "template" or "rule"
    parents: tuple[str, ...]
    example: str
    file: str
    line: int
    construction: bool  # it has a structure of its own, and the generator can use it


class Argument(NamedTuple):
    """How one ARG of a shape is combined. Its constraints are in the graph."""

    name: str
    mode: str
    mute: bool = False  # the filler's meaning stays out of the logical form
    before: str = ""  # punctuation that is printed around the filler, and optional in input
    after: str = ""


class Shape(NamedTuple):
    """A graph with its word-specific values lifted out into slots, and how it was made.

    `arguments[i]` describes `arg.{i + 1}`; `left`, `right` and `fill` hold such an `i`.
    """

    nodes: Nodes
    type: str  # the category without modes, such as s\np/np
    arguments: tuple[Argument, ...]
    left: tuple[int, ...]  # nearest first
    right: tuple[int, ...]  # nearest first
    fill: tuple[int, ...]  # the order in which the generator and the realiser fill them
    template: str  # the lemma's own template; several are joined by "+"
    templates: tuple[str, ...]  # that template and all its ancestors
    rules: tuple[str, ...]  # in order of application
    family: str  # the generator draws a family by its share, then an entry in it by weight
    share: float
    weight: float  # templates times rules; 0 is parsed and realised, but never drawn


class Lexeme(NamedTuple):
    """One lemma with one template."""

    lemma: str
    weight: float  # multiplies the weight of its shapes
    file: str
    line: int
    gloss: str = ""  # what it means, in words for people
    note: str = ""
