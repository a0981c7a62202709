"""`lexdb.generate`: a stream of sentences in this process."""

import warnings
from collections.abc import Iterable, Iterator, Mapping
from random import SystemRandom

from lexdb.errors import LexdbError
from lexdb.generator.candidates import Candidates
from lexdb.generator.request import DEFAULT_BUDGET, Request, check_count
from lexdb.generator.selection import SentencePicker
from lexdb.store.lexicon import Lexicon
from lexdb.syntax.derivation import Sentence


def generate(
    lexicon: Lexicon,
    n: int | None = None,
    *,
    seed: int | None = None,
    concepts: str | Iterable[str] = (),
    constructions: str | Iterable[str] = (),
    without: str | Iterable[str] = (),
    vocabulary: Iterable[str] | None = None,
    function_words: bool = False,
    min_words: int | None = None,
    max_words: int | None = None,
    force: str | None = None,
    tense: str | None = None,
    features: Mapping[str, str | int] | None = None,
    unique: bool = False,
    depth: Mapping[str, int | tuple[int, int]] | str | Iterable[str] = (),
    require: str | Iterable[str] = (),
    forbid: str | Iterable[str] = (),
    only: str | Iterable[str] = (),
    evenly: bool = False,
    sorts: bool = True,
    budget: int = DEFAULT_BUDGET,
) -> Iterator[Sentence]:
    """Make `n` random sentences with their logical forms, or endlessly many, one at a time.

    Args:
        seed: the same lexicon, options and seed give the same sentences. Default: a fresh one.
        concepts: each is in every sentence.
        constructions: templates and rules of which each is in every sentence.
        without: templates and rules that are in no sentence.
        vocabulary: the only lemmas and forms that may be used.
        function_words: whether words that are no content words may be used besides.
        min_words, max_words: bounds on the length.
        force: a kind of sentence that the grammar declares, such as "question".
        tense: the tense of the main clause.
        features: paths of the root's graph, with their values.
        unique: drop duplicates. If that leaves fewer than `n`, the stream ends with a warning.
        depth: how deeply "complement", "relative" or "pp" is nested, as a number or two bounds.
        require, forbid: a word, construction or kind of phrase in a position, as in "subject:pp".
        only: the same, for what may occur in that position and nowhere else.
        evenly: draw the words that fit a place equally often, whatever their weights.
        sorts: False frees the generator from the grammar's sorts.
        budget: how many entries may be tried for one sentence.

    Raises:
        Impossible: no sentence meets the request. The message names the obstacle.
        GaveUp: none was found within the budget.
    """
    if n is not None:
        check_count(n, "n", least=0)
    request = Request.checked(
        concepts=concepts,
        constructions=constructions,
        without=without,
        vocabulary=vocabulary,
        function_words=function_words,
        min_words=min_words,
        max_words=max_words,
        force=force,
        tense=tense,
        features=features,
        depth=depth,
        require=require,
        forbid=forbid,
        only=only,
        evenly=evenly,
        sorts=sorts,
        budget=budget,
    )
    candidates = Candidates(lexicon, request, settle_seed(seed))
    return _stream(SentencePicker(candidates, n, lambda found: found.sentence, unique=unique))


def settle_seed(seed: object) -> int:
    """The caller's seed, or a fresh one."""
    if seed is None:
        return SystemRandom().getrandbits(32)
    if not isinstance(seed, int):
        raise LexdbError(f"the seed must be a whole number, not {seed!r}")
    return seed


def _stream(selection: SentencePicker[Sentence]) -> Iterator[Sentence]:
    yield from selection.pick(selection.local_row())
    if selection.shortfall:
        warnings.warn(selection.shortfall, stacklevel=2)
