"""The way in: `parse`."""

from collections.abc import Callable, Iterable
from typing import Final

from lexdb.core import NoCollection
from lexdb.errors import LexdbError
from lexdb.options import name_list
from lexdb.parser.cache import ParserCache
from lexdb.parser.diagnosis import diagnose
from lexdb.parser.fragments import best_cover
from lexdb.parser.lattice import Lattice
from lexdb.parser.results import Explanation, Parse, Status
from lexdb.parser.search import Search
from lexdb.parser.strictness import StrictCheck
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.syntax.constructions import shapes_with
from lexdb.syntax.orthography import Orthography
from lexdb.syntax.respelling import near_spellings

DEFAULT_BUDGET: Final = 200_000
DEFAULT_READINGS: Final = 200
MAX_READINGS: Final = 10_000


def parse(
    lexicon: Lexicon,
    sentence: str,
    *,
    category: str | None = None,
    budget: int = DEFAULT_BUDGET,
    max_readings: int = DEFAULT_READINGS,
    strict: bool = False,
    without: str | Iterable[str] = (),
    robust: bool = False,
) -> Parse:
    """Find the meanings of a sentence, or the reason why it has none.

    With a `category`, the text must be a complete phrase of that category, or of `any`.
    `budget` is a number of steps, after which the status is `gave_up` if nothing was found.
    With `strict`, marks and capitals must be as the grammar prints them. `without` names
    templates and rules that no reading may use. With `robust`, a sentence that has no reading
    gets `fragments`, for which unknown words are guessed. The status stays the same.

        >>> lexdb.parse(lexicon, "De vrouw lacht.").status
        'parsed'
    """
    _check(sentence, category, budget, max_readings)
    store = store_of(lexicon)
    require_grammar(store, "parse")
    left_out = name_list(without, "without")
    known = ParserCache.of(store, shapes_with(store, left_out))
    kinds = known.roots[category]
    check = StrictCheck(Orthography.of(store), sentence) if strict else None
    lattice = Lattice(sentence, store, robust)

    def failed(status: Status, explanation: Explanation | Callable[[], Explanation]) -> Parse:
        cover = None
        if robust and sentence.strip():
            with NoCollection():
                cover = best_cover(search or Search(known, lattice), budget)
        return Parse(sentence, status, (), lattice.unknown, status != "gave_up", explanation, cover)

    search = None
    if unknown := lattice.unknown:

        def suggest() -> Explanation:
            near = {word: near_spellings(word, store.index) for word in unknown}
            return Explanation("unknown_words", near)

        return failed("unknown_words", suggest)
    allows = check.allows if check else None
    with NoCollection():
        search = Search(known, lattice)
        found, complete = search.readings(kinds, budget, max_readings, allows)
    if found:
        return Parse(sentence, "parsed", tuple(found), complete=complete)
    if not complete:
        return failed("gave_up", Explanation("gave_up"))
    if check and check.objection:
        return failed("no_parse", Explanation("no_parse", objection=check.objection))

    def explain() -> Explanation:
        if left_out and (free := parse(lexicon, sentence, category=category, budget=budget)):
            entries = [node.entry for node in free.readings[0].derivation.walk()]
            used = [n for n in left_out if any(n in (*e.templates, *e.rules) for e in entries)]
            return Explanation(
                "no_parse", objection=f"it needs what is left out: {', '.join(used)}"
            )
        # It starts afresh, so that a result that is kept doesn't keep an old cache alive.
        return diagnose(Lattice(sentence, store), category, ParserCache.of(store))

    return failed("no_parse", explain)


def _check(sentence: object, category: object, budget: object, max_readings: object) -> None:
    if not isinstance(sentence, str):
        raise LexdbError(f"a sentence is a string, not {type(sentence).__name__}")
    if not isinstance(category, str | None):
        raise LexdbError(f"a category is a string, not {type(category).__name__}")
    if not isinstance(budget, int) or budget < 0:
        raise LexdbError(f"the budget is a number of steps, not {budget!r}")
    if not isinstance(max_readings, int) or not 1 <= max_readings <= MAX_READINGS:
        raise LexdbError(f"max_readings runs from 1 to {MAX_READINGS:,}, not {max_readings!r}")
