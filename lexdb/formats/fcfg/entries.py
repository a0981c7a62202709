"""Turning productions into entries.

The left side is the entry's `synsem`, and each symbol on the right is an argument. A production
without terminals is therefore a silent entry. In one with terminals the first is the entry's own
word, and each later one is an argument whose category is that word in quotes.
"""

from collections import defaultdict
from typing import Final

from lexdb.compiler.diagnostics import MAX_WARNINGS, Diagnostic, Diagnostics, Location, SourceError
from lexdb.core.nodes import LIST, SLOT, Node, Nodes, graph_node
from lexdb.core.skeleton import Skeleton
from lexdb.errors import LexdbError
from lexdb.formats.fcfg.atoms import Atoms
from lexdb.formats.fcfg.computed import comparisons, computed_features, linked, written_out
from lexdb.formats.fcfg.productions import (
    Category,
    Expression,
    Production,
    ProductionVariable,
    Value,
    label,
    parts,
)
from lexdb.formats.fcfg.reading import read_fcfg
from lexdb.formats.fcfg.shares import shares
from lexdb.formats.featstruct import SLASH, TYPE
from lexdb.graph import Graph, nodes_of
from lexdb.model import (
    CONCEPT_SLOT,
    PHON_SLOT,
    Argument,
    Definition,
    Grammar,
    Lexeme,
    Mode,
    Shape,
    Start,
)
from lexdb.semantics.sem import LOGIC, PRODUCTION, is_sem
from lexdb.store.writer import Writer
from lexdb.suggestions import suggest

#: Every argument is a complete phrase, as in any phrase structure grammar.
_MODE: Final = Mode("complete", rank=1, raises=1)

#: Features that mean something to lexdb, and so can't keep their names.
_RESERVED: Final = ("arg", "cat", "order", "slash", "slf")


def compile_fcfg(
    data: bytes, name: str, writer: Writer, diagnostics: Diagnostics
) -> tuple[Grammar, list[Definition]]:
    """Give a writer the entries of a feature grammar, and return what else its file needs."""
    start, productions, logic = read_fcfg(data, name)
    productions += _later_terminals(productions)
    _warn_of_undefined(start, productions, name, diagnostics)
    sems = set(filter(is_sem, {feature for each in productions for feature in each.left}))
    concepts = _concepts(productions, linked(sems | computed_features(productions), productions))
    productions = _with_values_to_compare(start, productions, name, diagnostics)
    categories = [start, *(category for each in productions for category in each.categories)]
    converter = _Converter(categories, logic if sems else None)
    outlines = [(label(p.left), tuple(map(label, _arguments(p)))) for p in productions]
    definitions: dict[str, Definition] = {}
    line = 0
    try:
        root = converter.phrase(start)
        for production, share in zip(productions, shares(outlines), strict=True):
            line = production.line
            shape = _shape(production, converter.entry(production), share)
            phon = _word(production)
            lemma = phon or shape.template
            lexeme = writer.add_lexeme(Lexeme(lemma, 1.0, name, line))
            writer.add(writer.add_shape(shape), lexeme, (phon, concepts[_identity(production)]))
            template = Definition(shape.template, "template", (), "", name, line, True)
            definitions.setdefault(shape.template, template)
    except LexdbError as error:  # re-entrancies can nest deeper than the brackets do
        raise SourceError([Diagnostic(Location(name, line), str(error))]) from None
    grammar = Grammar(modes={_MODE.name: _MODE}, starts=(Start("statement", "", root),))
    return grammar, list(definitions.values())


def _concepts(productions: list[Production], features: set[str]) -> dict[object, str]:
    """The concept of each production: its lemma, numbered if another differs in these features.

    Readings are told apart by their concepts, so the two senses of `bank` need one each.
    """
    lemmas = {_word(each) or _template(each) for each in productions}
    senses: defaultdict[str, dict[str, str]] = defaultdict(dict)
    concepts: dict[object, str] = {}
    for production in productions:
        concept = lemma = _word(production) or _template(production)
        values = [{f: c[f] for f in sorted(features & c.keys())} for c in production.categories]
        sense = repr(values) if features else ""
        if sense not in senses[lemma]:
            number = len(senses[lemma])
            while number and concept in lemmas:
                concept = f"{lemma}_{(number := number + 1)}"
            lemmas.add(concept)
            senses[lemma][sense] = concept
        concepts[_identity(production)] = senses[lemma][sense]
    return concepts


def _identity(production: Production) -> object:
    """What a production has in common with those that are written out from it."""
    return production.texts, tuple(part for part in production.right if isinstance(part, str))


def _with_values_to_compare(
    start: Category, productions: list[Production], name: str, diagnostics: Diagnostics
) -> list[Production]:
    # A start that is only the first left side repeats what that production computes.
    goal = [] if start is productions[0].left else [Production({}, (start,), 0)]
    for features, comparing in list(comparisons(productions + goal)):
        if (result := written_out(features, productions)) is not None:
            productions = result
            continue
        diagnostics.warn(
            Location(name, comparing.line),
            f"this compares {', '.join(sorted(features))}, whose computed values can't all be "
            "listed, so they match anything here",
            "NLTK may reject sentences that this lexicon accepts",
        )
    return productions


def _warn_of_undefined(
    start: Category, productions: list[Production], name: str, diagnostics: Diagnostics
) -> None:
    """NLTK allows a category that has no production, but it is nearly always a slip."""
    defined = {label(production.left) for production in productions}
    if "_" in defined:  # a variable, which may be any of them
        return
    uses = [(start, 0), *((part, each.line) for each in productions for part in _arguments(each))]
    first = {label(category): line for category, line in reversed(uses)}
    undefined = sorted((first[each], each) for each in first.keys() - defined - {"_"})
    for line, missing in undefined[:MAX_WARNINGS]:
        diagnostics.warn(
            Location(name, line), f"{missing} has no production", suggest(missing, defined)
        )


def _word(production: Production) -> str:
    return next((part for part in production.right if isinstance(part, str)), "")


def _head(production: Production) -> int:
    """The place on the right side of the entry's own word, or -1 if it is silent."""
    return next((i for i, part in enumerate(production.right) if isinstance(part, str)), -1)


def _arguments(production: Production) -> list[Category]:
    head = _head(production)
    return [
        _terminal_category(part) if isinstance(part, str) else part
        for place, part in enumerate(production.right)
        if place != head
    ]


def _terminal_category(word: str) -> Category:
    return {TYPE: f"'{word}'"}


def _later_terminals(productions: list[Production]) -> list[Production]:
    """A production for each word that some right side has after its first."""
    lines: dict[str, int] = {}
    for production in productions:
        for part in production.right[_head(production) + 1 :]:
            if isinstance(part, str):
                lines.setdefault(part, production.line)
    return [Production(_terminal_category(word), (word,), line) for word, line in lines.items()]


def _template(production: Production) -> str:
    category, head = label(production.left), _head(production)
    labels = [label(argument) for argument in _arguments(production)]
    if head < 0:
        return "_".join([category, *(labels or ["empty"])])
    return "_".join([category, *labels[:head], "word", *labels[head:]]) if labels else category


def _shape(production: Production, nodes: Nodes, share: float) -> Shape:
    category = label(production.left)
    labels = [label(argument) for argument in _arguments(production)]
    head = _head(production)
    left = tuple(reversed(range(head)))
    right = tuple(range(len(left), len(labels)))
    slashes = [f"\\{labels[i]}" for i in reversed(left)] + [f"/{labels[i]}" for i in right[::-1]]
    template = _template(production)
    return Shape(
        nodes=nodes,
        type=category + "".join(slashes),
        arguments=tuple(Argument(each, _MODE.name) for each in labels),
        left=left,
        right=right,
        fill=tuple(range(len(labels))),
        template=template,
        templates=(template,),
        rules=(),
        family=template,
        share=share,
        weight=1.0,
    )


class _Converter:
    """Makes the graphs of one grammar, with the same feature names throughout.

    With `logic`, entries keep their productions, from which SEM is worked out.
    """

    def __init__(self, categories: list[Category], logic: str | None) -> None:
        structures = [part for part in parts([*categories]) if isinstance(part, dict)]
        self._logic = logic
        self._atoms = Atoms(structures)
        # As in NLTK, a slash is False by default. That also keeps an empty structure
        # from becoming a variable, which is laxer.
        self._has_slashes = any(SLASH in structure or not structure for structure in structures)
        self._names = {TYPE: "cat", SLASH: "slash"}
        taken = set(_RESERVED)
        for feature in sorted({name for s in structures for name in s} - self._names.keys()):
            name = feature.lower().replace(".", "_")
            while name in taken:  # NLTK tells NUM from num
                name += "_"
            taken.add(name)
            self._names[feature] = name
        self._nodes: list[Node] = []
        self._positions: dict[int | ProductionVariable, int] = {}

    def phrase(self, category: Category) -> Nodes:
        """The graph of any phrase of a category."""
        self._nodes, self._positions = [None], {}
        return self._finish({"synsem": self._value(category)})

    def entry(self, production: Production) -> Nodes:
        """The graph of a production, with slots for its word and its concept."""
        self._nodes, self._positions = [None], {}
        head = {"phon": self._add(None), "concept": self._add(None)}
        if self._logic and production.texts:
            own = _head(production) + 1 or None
            texts = [text for place, text in enumerate(production.texts) if place != own]
            head[PRODUCTION] = self._add((LIST, *map(self._add, texts)))
            head[LOGIC] = self._add(self._logic)
        root = {"head": self._graph(head), "synsem": self._value(production.left)}
        if arguments := _arguments(production):
            phrases = [self._graph({"synsem": self._value(argument)}) for argument in arguments]
            root["arg"] = self._graph({str(n): phrase for n, phrase in enumerate(phrases, 1)})
        nodes = self._finish(root)
        locate = Skeleton(nodes).locate
        slots = {locate(("head", "phon")): PHON_SLOT, locate(("head", "concept")): CONCEPT_SLOT}
        return tuple((SLOT, slots[i]) if i in slots else node for i, node in enumerate(nodes))

    def _finish(self, root: dict[str, int]) -> Nodes:
        self._nodes[0] = graph_node(root)
        return nodes_of(Graph(tuple(self._nodes)))

    def _value(self, value: Value, feature: str = "") -> int:
        if isinstance(value, Expression) and value.variables:
            return self._add(None)
        if not isinstance(value, ProductionVariable | list | dict):
            return self._add(self._atoms.of(value, feature))
        key = value if isinstance(value, ProductionVariable) else id(value)
        if key not in self._positions:
            if isinstance(value, ProductionVariable):
                position = self._add(None)
            elif isinstance(value, list):
                position = self._add((LIST, *[self._value(each, feature) for each in value]))
            else:
                given = {SLASH: False, **value} if self._has_slashes else value
                position = self._graph(
                    {self._names[f]: self._value(v, f) for f, v in given.items()}
                )
            self._positions[key] = position
        return self._positions[key]

    def _graph(self, features: dict[str, int]) -> int:
        return self._add(graph_node(features))

    def _add(self, node: Node) -> int:
        self._nodes.append(node)
        return len(self._nodes) - 1
