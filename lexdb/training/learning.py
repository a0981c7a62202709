"""`lexdb.train`: learn a ranking from treebanks.

The guide first learns from most of the sentences. The lexicon then parses the others, on which
the guide errs as often as it will on new text, and the costs of features are fitted to those
parses. Last, the guide learns from them too.
"""

import os
import random
from collections.abc import Callable, Iterable, Sequence
from itertools import count
from typing import Final, NamedTuple

from lexdb.compiler.reading.rankings import ranking_lines
from lexdb.errors import LexdbError
from lexdb.files import write_text
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.parser.cache import ParserCache
from lexdb.ranking.stored import Ranking
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.store.output import refuse_lexicon
from lexdb.store.schema import StrPath
from lexdb.training.guides import EPOCHS, GuideTrainer
from lexdb.training.reranking import Candidate, candidate_lists, fit
from lexdb.training.treebanks import GoldTree, read_treebank

Progress = Callable[[str, int, int | None], None]

#: Of a larger treebank, a random sample of so many sentences is used.
MAX_SENTENCES: Final = 20_000

#: One sentence in so many is parsed, but this many at the least if that leaves the guide half.
_HELD_OUT: Final = 8
_FEWEST_HELD_OUT: Final = 200


class Training(NamedTuple):
    """What a ranking was learnt from: all its sentences, those tried, and those parsed."""

    sentences: int
    tried: int
    parsed: int


def train(
    lexicon: Lexicon,
    treebanks: StrPath | Iterable[StrPath],
    output: StrPath,
    *,
    seed: int = 0,
    progress: Progress | None = None,
) -> Training:
    """Learn a ranking for a lexicon from treebanks in CoNLL-U, and write it as a source.

    The same lexicon, treebanks and seed give the same file. `progress` is called with the name of
    a stage, how many of its steps are done, and how many it has.
    """
    if not isinstance(seed, int):
        raise LexdbError(f"the seed is a whole number, not {seed!r}")
    paths = [treebanks] if isinstance(treebanks, str | os.PathLike) else list(treebanks)
    store = store_of(lexicon)
    require_grammar(store, "train")
    trees = _sentences(paths, rng := random.Random(seed))
    _check_output(output, paths)
    size = max(len(trees) // _HELD_OUT, min(_FEWEST_HELD_OUT, len(trees) // 2))

    def stage(name: str, total: int) -> Callable[[], None]:
        done = count(1)
        return lambda: progress(name, next(done), total) if progress else None

    guides = GuideTrainer(trees, rng)
    guides.train(trees[size:], stage("Learning dependencies", EPOCHS * len(trees[size:])))
    ranking = Ranking({}, guides.guide())
    parses = _parses(CompiledGrammar.of(store), ranking, trees[:size], stage("Parsing", size))
    costs = fit([each for lists in parses for each in lists], random.Random(seed))
    guides.finish(trees[:size], stage("Finishing", 2 * size))
    result = Training(len(trees), size, sum(map(bool, parses)))
    names = ", ".join(os.path.basename(path) for path in paths)
    comments = [
        f"A ranking that `lexdb train --seed {seed}` learnt from {names}.",
        f"Of its {len(trees):,} sentences {size:,} were tried, and {result.parsed:,} had a parse.",
    ]
    write_text(output, ranking_lines(Ranking(costs, guides.guide()), comments))
    return result


def _sentences(paths: Sequence[StrPath], rng: random.Random) -> list[GoldTree]:
    """The sentences of some treebanks in a random order, or a sample of them (Vitter 1985)."""
    trees: list[GoldTree] = []
    for number, tree in enumerate(tree for path in paths for tree in read_treebank(path)):
        if number < MAX_SENTENCES:
            trees.append(tree)
        elif (place := rng.randrange(number + 1)) < MAX_SENTENCES:
            trees[place] = tree
    if not trees:
        raise LexdbError(f"there is no sentence in {', '.join(map(str, paths)) or 'no file'}")
    rng.shuffle(trees)
    return trees


def _check_output(output: StrPath, treebanks: Sequence[StrPath]) -> None:
    """Refuse now what could only be refused after minutes of training."""
    refuse_lexicon(output)
    name = os.fspath(output)
    if os.path.isdir(name) or not os.path.isdir(os.path.dirname(name) or "."):
        raise LexdbError(f"cannot write {name}: it must be a file in a folder that exists")
    if os.path.exists(name) and any(os.path.samefile(name, each) for each in treebanks):
        raise LexdbError(f"{name} is a treebank, so it can't be the output")


def _parses(
    grammar: CompiledGrammar,
    ranking: Ranking,
    trees: Sequence[GoldTree],
    advance: Callable[[], None],
) -> list[list[list[Candidate]]]:
    """The lists of candidates for each sentence."""
    found, known = [], None
    for tree in trees:
        if known is None or known.is_full():
            known = ParserCache(grammar, frozenset(), ranking)
        found.append(list(candidate_lists(known, tree)))
        advance()
    return found
