"""`lexdb.why_not`: whether a construction applies to a stretch of words, and if not, why."""

from collections.abc import Sequence
from typing import Final, NamedTuple

from lexdb.core import NoCollection
from lexdb.core.filtering import Span
from lexdb.core.unifier import Unifier
from lexdb.errors import LexdbError
from lexdb.grammar.roots import ANY, RootCondition
from lexdb.parser.charts import Constituent, constituent, constituents, partial_parser
from lexdb.parser.diagnosis import find_fault
from lexdb.parser.faults import first_clash
from lexdb.parser.parsing import DEFAULT_BUDGET
from lexdb.parser.partial import PartialParser, Paths
from lexdb.parser.results import Mismatch, MissingArgument
from lexdb.store.lexicon import Lexicon
from lexdb.store.reader import Store
from lexdb.syntax.constructions import shapes_with

#: So many trees are tried for one that unifies in full.
_TREES: Final = 200

#: So many lemmas of a construction are named, from among so many of its shapes.
_EXAMPLES: Final = 3
_SHAPES: Final = 200


class Applicability(NamedTuple):
    """Whether some analysis of a text uses a construction. `str` gives the verdict and reason."""

    construction: str
    text: str
    applies: bool
    reason: str
    clash: Mismatch | None = None
    missing: MissingArgument | None = None
    phrase: Constituent | None = None  # the analysis, or the largest that is of any help

    def __bool__(self) -> bool:
        return self.applies

    def __str__(self) -> str:
        verdict = "applies" if self.applies else "doesn't apply"
        lines = [f'{self.construction} {verdict} to "{self.text}": {self.reason}']
        return "\n  ".join(lines + ([str(self.phrase)] if self.phrase else []))


def why_not(
    lexicon: Lexicon,
    construction: str,
    text: str,
    *,
    category: str | None = None,
    budget: int = DEFAULT_BUDGET,
) -> Applicability:
    """Say why no analysis of some words uses a template or rule, or else show one that does.

    The words must make a sentence or a complete phrase, or one of the given `category`.

        >>> print(lexdb.why_not(lexicon, "transitive_verb", "Jan koopt").reason)
        "koopt" lacks its object (np)
    """
    if not isinstance(construction, str) or not isinstance(category, str | None):
        raise LexdbError("a construction and a category are given by name")
    parser = partial_parser(lexicon, text, budget)
    store = parser.known.grammar.store
    shapes, kinds = shapes_with(store, [construction]), parser.known.roots[category or ANY]
    answer = Applicability(construction, text, False, "")
    paths = _paths_with(parser, shapes)
    if paths is None:
        return answer._replace(reason=_absence(store, shapes))
    with NoCollection():
        return _judge(answer, parser, paths, kinds)


def _paths_with(parser: PartialParser, shapes: frozenset[int]) -> Paths | None:
    """The ways through the text that use an entry with one of these shapes, if there are any."""
    grammar = parser.known.grammar
    store = grammar.store
    words = [
        Span(span.start, span.end, edges, span.cost)
        for span in parser.paths.spans
        if (edges := [edge for edge in span.edges if store.shape_of(edge.id) in shapes])
    ]
    silent = [id for id in store.index.word("phon", "") if store.shape_of(id) in shapes]
    if not words and not silent:
        return None
    return parser.paths.through(words, parser.edges_of(grammar.items_of(silent)))


def _absence(store: Store, shapes: frozenset[int]) -> str:
    if not shapes:
        return "it makes no entry of the lexicon"
    outlines = sorted((store.outlines[number] for number in shapes), key=lambda o: -o.mass)
    forms = dict.fromkeys(f'"{store.record(each.start).lemma}"' for each in outlines[:_SHAPES])
    return f"none of these words has it; some that do are {', '.join(list(forms)[:_EXAMPLES])}"


def _judge(
    answer: Applicability, parser: PartialParser, paths: Paths, kinds: Sequence[RootCondition]
) -> Applicability:
    sound = parser.chart(paths)
    if parser.is_cut_short:
        raise LexdbError("gave up: the budget ran out; give fewer words, or a larger budget")
    unifier = Unifier(parser.known.grammar.soft_mask)
    for tree, kind, _ in parser.trees(parser.roots(sound.complete(0, paths.length), kinds), _TREES):
        if first_clash(tree, kind, unifier) is None:
            whole = constituent(parser, tree, unifier, 0, parser.lattice.length)
            return answer._replace(applies=True, reason="this analysis uses it", phrase=whole)
    if fault := find_fault(parser, paths, kinds, sound, parser.chart(paths, forgiving=True)):
        reason = str(fault.clash or fault.missing)
        return answer._replace(reason=reason, clash=fault.clash, missing=fault.missing)
    phrase = _widest(parser, paths)
    if phrase is None:
        return answer._replace(reason="its entries combine with none of these words")
    missing = phrase.missing[0] if phrase.missing else None
    reason = f'its largest phrase is "{phrase.text}"' + (f", where {missing}" if missing else "")
    return answer._replace(reason=reason, missing=missing, phrase=phrase)


def _widest(parser: PartialParser, paths: Paths) -> Constituent | None:
    """The widest phrase that reaches from the first copy of the lattice into the second."""
    shift = parser.lattice.length + 1
    cells = parser.chart(paths, filtered=False).cells
    spans = [(start, end) for start, end in cells if start < shift <= end and end - start > shift]
    for start, end in sorted(spans, key=lambda span: (span[0] - span[1], span)):
        if found := constituents(parser, cells[start, end].edges, start, end - shift):
            return found[0]
    return None
