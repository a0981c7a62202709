"""`lexdb.chart`: what a stretch of words can be, complete or not."""

from collections.abc import Iterator
from typing import Final, NamedTuple

from lexdb.core import NoCollection
from lexdb.core.copying import read
from lexdb.core.forest import Edge
from lexdb.core.shapes import Tree
from lexdb.core.unifier import Unifier
from lexdb.errors import LexdbError
from lexdb.graph import Graph
from lexdb.parser.cache import ParserCache
from lexdb.parser.faults import category_at, first_clash, missing_arguments
from lexdb.parser.lattice import Lattice
from lexdb.parser.parsing import DEFAULT_BUDGET
from lexdb.parser.partial import PartialParser, is_placeholder
from lexdb.parser.results import Explanation, MissingArgument
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.syntax.derivation import Derivation, derivation_of
from lexdb.syntax.respelling import near_spellings

#: An edge is listed if one of so many of its trees unifies in full.
_TREES: Final = 4


class Constituent(NamedTuple):
    """A phrase in the chart, with the likeliest of its analyses. `str` gives it in one line."""

    text: str
    start: int  # how many words come before it
    end: int
    type: str  # its category, with that of each missing argument after a slash
    construction: str  # the template and the rules that made its head
    analysis: str  # each entry in brackets with its arguments, and `_` for a missing one
    missing: tuple[MissingArgument, ...]
    features: Graph  # its `synsem`
    derivation: Derivation | None  # None if an argument is missing

    def __str__(self) -> str:
        lacks = ", ".join(each.argument for each in self.missing)
        return f"{self.type}  {self.analysis}" + (f"  lacks {lacks}" if lacks else "")


def chart(
    lexicon: Lexicon, text: str, *, parts: bool = False, budget: int = DEFAULT_BUDGET
) -> list[Constituent]:
    """List the phrases that some words make, with those that still lack arguments.

    With `parts`, those of each shorter stretch follow. Of one stretch, the phrases that lack the
    fewest arguments come first, and among those the likeliest.

        >>> lexdb.chart(lexicon, "het oude huis")[0].type
        'np'
    """
    parser = partial_parser(lexicon, text, budget)
    whole = 0, parser.lattice.length
    with NoCollection():
        cells = parser.chart(parser.paths, filtered=False).cells
        if parser.is_cut_short:
            raise LexdbError(f"gave up: the chart takes more than the budget of {budget:,} steps")
        spans = sorted(cells, key=lambda span: (span[0] - span[1], span))
        return [
            each
            for span in spans
            if parts or span == whole
            for each in constituents(parser, cells[span].edges, *span)
        ]


def partial_parser(lexicon: Lexicon, text: str, budget: int) -> PartialParser:
    """The parser for a text from a user, which must have words and no unknown ones."""
    if not isinstance(text, str):
        raise LexdbError(f"a text is a string, not {type(text).__name__}")
    if not isinstance(budget, int) or budget < 0:
        raise LexdbError(f"the budget is a number of steps, not {budget!r}")
    store = store_of(lexicon)
    require_grammar(store, "parse")
    lattice = Lattice(text, store)
    if lattice.unknown or not lattice.length:
        near = {word: near_spellings(word, store.index) for word in lattice.unknown}
        raise LexdbError(str(Explanation("unknown_words", near)).replace("\n", "; "))
    return PartialParser(lattice, ParserCache.of(store), budget)


def constituents(
    parser: PartialParser, edges: list[Edge], start: int, end: int
) -> list[Constituent]:
    """The edges of one stretch, in the order of `chart`."""
    unifier = Unifier(parser.known.grammar.soft_mask)
    found = []
    for edge in filter(None, map(parser.completed, edges)):
        for tree, _, cost in parser.trees([(edge, None)], _TREES):
            if first_clash(tree, None, unifier) is None:
                found.append((cost, constituent(parser, tree, unifier, start, end)))
                break
    found.sort(key=lambda each: (len(each[1].missing), round(each[0], 6), each[1].analysis))
    return list({(each.analysis, each.features): each for _, each in found}.values())


def constituent(
    parser: PartialParser, tree: Tree, unifier: Unifier, start: int, end: int
) -> Constituent:
    """Describe a tree that has just been unified."""
    missing = tuple(missing_arguments(tree, unifier))
    synsem = (unifier.features(tree.ref) or {}).get("synsem")
    features = Graph((None,) if synsem is None else read(unifier, synsem))
    slashes = "".join(
        ("\\" if each.side == "left" else "/") + (each.category or "_") for each in missing
    )
    return Constituent(
        text=parser.lattice.text(start, end),
        start=start,
        end=end,
        type=(category_at(unifier, tree.ref) or "_") + slashes,
        construction=" > ".join((tree.entry.template, *tree.entry.rules)),
        analysis="".join(_bracketed(tree)),
        missing=missing,
        features=features,
        derivation=None if missing else derivation_of(tree),
    )


def _bracketed(tree: Tree) -> Iterator[str]:
    """Each entry with its arguments on the sides on which it takes them."""
    stack: list[Tree | str] = [tree]
    while stack:
        node = stack.pop()
        if isinstance(node, str) or is_placeholder(node):
            yield node if isinstance(node, str) else "_"
            continue
        outline = node.item.shape.outline
        parts: list[Tree | str] = [node.children[number] for number in reversed(outline.left)]
        parts += [node.item.phon] if node.item.phon else []
        parts += [node.children[number] for number in outline.right]
        yield "[" + ">".join((outline.template, *outline.rules))
        stack += ["]", *(each for part in reversed(parts) for each in (part, " "))]
