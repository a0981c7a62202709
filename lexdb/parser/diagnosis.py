"""Why a sentence has no parse: a slip that was taken for a word, a missing argument, or a clash."""

from collections.abc import Container, Sequence
from typing import Final, TypeAlias

from lexdb.core import NoCollection
from lexdb.core.forest import Edge, settle
from lexdb.core.parsing import WordChart
from lexdb.grammar.roots import ANY, RootCondition
from lexdb.parser.cache import ParserCache
from lexdb.parser.faults import ParseDiagnostic, likeliest_fault
from lexdb.parser.lattice import Lattice
from lexdb.parser.partial import PartialParser, Paths, Root
from lexdb.parser.results import Explanation
from lexdb.parser.slips import find_slips

Positions: TypeAlias = tuple[int, int]

#: Each search for an explanation stops after this many steps, and makes do with what it has.
_STEPS: Final = 60_000


def diagnose(lattice: Lattice, category: str | None, known: ParserCache) -> Explanation:
    """Find the largest phrases, and the one fault without which the sentence would parse."""
    with NoCollection():
        parser, kinds = PartialParser(lattice, known, _STEPS), known.roots[category]
        sound = parser.chart(parser.paths)
        found = _phrases(parser, sound)
        phrases = tuple(
            (lattice.text(*span), _label(found.get(span), span, parser.paths))
            for span in _cover({*found, *(match[:2] for match in lattice.matches)}, lattice.length)
        )
        slips, mends = find_slips(parser, kinds)
        if mends:
            return Explanation("no_parse", slips, phrases, words=tuple(slips))
        forgiving = parser.chart(parser.paths, forgiving=True)
        fault = find_fault(parser, parser.paths, kinds, sound, forgiving)
        if fault is None and (
            new := [v for k, v in _phrases(parser, forgiving).items() if k not in found]
        ):
            fault = likeliest_fault(parser, [(edge, None) for edge in new[-1]])
    _, words, clash, missing = fault or ParseDiagnostic(0.0, ())
    return Explanation("no_parse", slips, phrases, clash, None, missing, words)


def find_fault(
    parser: PartialParser,
    paths: Paths,
    kinds: Sequence[RootCondition],
    sound: WordChart,
    forgiving: WordChart,
) -> ParseDiagnostic | None:
    """The likeliest clash or missing argument that alone keeps a text from being of some kind."""
    roots = parser.roots(forgiving.complete(0, paths.length), kinds)
    # A sound phrase that is no sentence has its clash with the kind of sentence.
    whole = _any_phrases(parser, sound.complete(0, paths.length))
    others: list[Root] = [(edge, kind) for edge in whole for kind in kinds]
    faults = [likeliest_fault(parser, roots), likeliest_fault(parser, others)]
    if paths.length and not parser.is_cut_short:
        paths = parser.with_placeholder(paths)
        edges = parser.chart(paths).complete(0, paths.length)
        faults.append(likeliest_fault(parser, parser.roots(edges, kinds)))
    return min(filter(None, faults), key=lambda fault: fault.cost, default=None)


def _any_phrases(parser: PartialParser, edges: list[Edge]) -> list[Edge]:
    return list(dict.fromkeys(edge for edge, _ in parser.roots(edges, parser.known.roots[ANY])))


def _phrases(parser: PartialParser, chart: WordChart) -> dict[Positions, list[Edge]]:
    """The complete phrases of each stretch that has any, the widest last."""
    found = {span: _any_phrases(parser, chart.complete(*span)) for span in chart.cells}
    return {span: edges for span, edges in found.items() if edges}


def _cover(phrases: Container[Positions], length: int) -> list[Positions]:
    """The fewest phrases and single words that make up the sentence."""
    best: list[list[Positions]] = [[]]
    for end in range(1, length + 1):
        starts = (start for start in range(end) if start == end - 1 or (start, end) in phrases)
        start = min(starts, key=lambda each: len(best[each]))
        best.append([*best[start], (start, end)])
    return best[-1]


def _label(edges: list[Edge] | None, place: Positions, paths: Paths) -> str:
    """The category of the likeliest phrase, or else the type of the likeliest word."""
    if edges:
        settle(edges)
        return "|".join(min(edges, key=lambda edge: edge.cost).state.categories()) or "_"
    words = [e.item for span in paths.spans if (span.start, span.end) == place for e in span.edges]
    likeliest = min(words, key=lambda item: item.cost, default=None)
    return "_" if likeliest is None else likeliest.entry.type
