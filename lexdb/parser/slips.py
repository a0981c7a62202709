"""The guessed words of a sentence without a parse that may be slips for listed ones."""

from collections.abc import Sequence
from typing import Final

from lexdb.core.filtering import Span
from lexdb.grammar.roots import RootCondition
from lexdb.parser.partial import PartialParser, Paths
from lexdb.syntax.respelling import LONGEST_WORD, near_spellings, one_slip_away

#: Near spellings are sought for at most so many words of a sentence.
_WORDS: Final = 6

#: A shorter word is one slip away from too many others to be suspected for that alone.
_SHORTEST_SUSPECT: Final = 6


def find_slips(
    parser: PartialParser, kinds: Sequence[RootCondition]
) -> tuple[dict[str, tuple[str, ...]], bool]:
    """Guessed words with their near spellings, and whether those make the sentence parse.

    If none do, they are the long words that are one letter away from a listed word.
    """
    lattice, grammar = parser.lattice, parser.known.grammar
    index = grammar.store.index
    listed = {(match.start, match.end) for match in lattice.matches if not match.guessed}
    guessed = {
        (start, end): word
        for start, end, _, _, _ in lattice.matches
        if (start, end) not in listed and (word := lattice.text(start, end)).isalpha()
    }
    guessed = dict(sorted(guessed.items())[:_WORDS])
    near = {word: near_spellings(word, index) for word in guessed.values()}
    respelt = [
        Span(*span, parser.edges_of(grammar.items_of(index.word("phon", form))), rank)
        for span, word in guessed.items()
        for rank, form in enumerate(near[word])
    ]
    if respelt:
        paths = Paths([*parser.paths.spans, *respelt], lattice.length)
        roots = parser.roots(parser.chart(paths).complete(0, paths.length), kinds)
        for tree, _, _ in parser.trees(roots, 1):
            read = {node.start: node.item for node in tree.preorder() if not node.item.guessed}
            slips = {
                word: tuple(dict.fromkeys([read[start].phon, *near[word]]))
                for (start, _), word in guessed.items()
                if start in read and read[start].phon in near[word]
            }
            if slips:
                return slips, True
    return {
        word: forms
        for word, forms in near.items()
        if _SHORTEST_SUSPECT <= len(word) <= LONGEST_WORD and one_slip_away(word.lower(), index)
    }, False
