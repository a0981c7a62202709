"""`lexdb.items`: an item set in Latin-square lists, each in an order for presentation."""

import os
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from random import Random
from statistics import fmean, pstdev
from typing import Final, NamedTuple

from lexdb.errors import LexdbError
from lexdb.experiments.items.design import Design, label
from lexdb.experiments.items.drawing import ItemDrawer, Version
from lexdb.experiments.items.norms import Norms
from lexdb.experiments.items.reading import find_design, read_design
from lexdb.generator.request import GaveUp, check_count
from lexdb.generator.stream import settle_seed
from lexdb.store.lexicon import Lexicon, require_grammar, store_of

DEFAULT_ITEMS: Final = 24
MAX_ITEMS: Final = 2_000


class Trial(NamedTuple):
    """One sentence of one list. Items, lists, positions and regions are counted from 1."""

    item: int
    condition: dict[str, str]  # the level of each factor; empty for a filler
    list: int
    position: int
    sentence: str
    grammatical: bool
    regions: tuple[str, ...]
    region_names: tuple[str, ...]
    critical: int | None  # the number of the critical region
    filler: bool
    words: dict[str, str]  # the form of each word that was drawn, by its name in the design
    question: str | None
    answer: str | None  # "yes" or "no"


class Balance(NamedTuple):
    """A norm of one drawn word in one condition, over all items."""

    condition: str
    word: str
    norm: str
    mean: float
    deviation: float


class ItemSet(NamedTuple):
    """All trials, list by list and in the order of presentation."""

    title: str
    seed: int
    trials: tuple[Trial, ...]
    balance: tuple[Balance, ...]
    answers: dict[str, str]  # what participants see for "yes" and "no"


def items(
    lexicon: Lexicon,
    design: str | os.PathLike[str],
    n: int = DEFAULT_ITEMS,
    *,
    seed: int | None = None,
    fillers: int = 0,
    questions: bool = False,
    norms: str | os.PathLike[str] | None = None,
) -> ItemSet:
    """Make `n` items of a design, in as many lists as it has conditions.

    Args:
        design: a TOML file, or the name of a bundled design such as "attraction".
        fillers: how many other sentences each list gets.
        questions: whether each trial has a yes/no comprehension question.
        norms: a CSV or TSV file with words in its first column and their norms in the others.

    Raises:
        Impossible: an example of the design has no parse. The message names the factor.
        GaveUp: no words were found for an item.
    """
    check_count(n, "n", least=1)
    check_count(fillers, "fillers", least=0)
    if max(n, fillers) > MAX_ITEMS:
        raise LexdbError(f"an item set has at most {MAX_ITEMS:,} items, and as many fillers")
    store, seed = store_of(lexicon), settle_seed(seed)
    require_grammar(store, "make items")
    plan = read_design(find_design(design, store))
    filling = read_design(find_design(plan.fillers, store, plan.folder)) if fillers else None
    measures = Norms(plan.norms if norms is None else os.fspath(norms), plan.language)
    for each in filter(None, [plan, filling]):
        measures.require(each.norms_needed())
        if questions and any(len(cell.questions) < 2 for cell in each.cells):
            raise LexdbError(f"the design {each.name!r} needs [questions], with a yes and a no")
    drawn = _draw_items(ItemDrawer(lexicon, plan, measures, questions), plan, n, seed)
    others = []
    if filling:
        drawer = ItemDrawer(lexicon, filling, measures, questions)
        used = {lemma for versions in drawn for lemma in _lemmas(versions)}
        others = _draw_fillers(drawer, len(filling.cells), fillers, seed, used)
    lists = range(len(plan.cells))
    trials = [t for number in lists for t in _list(number, plan, drawn, others, seed)]
    balance = tuple(_balance(drawn, measures))
    return ItemSet(plan.title, seed, tuple(trials), balance, dict(plan.answers))


def _lemmas(versions: Sequence[Version]) -> set[str]:
    return {lemma for version in versions for _, lemma in version.words.values()}


def _draw_items(drawer: ItemDrawer, design: Design, n: int, seed: int) -> list[list[Version]]:
    drawn: list[list[Version]] = []
    used: set[str] = set()
    for number in range(n):
        try:
            drawn.append(drawer.draw(f"{seed}/{number}", used, range(len(design.cells))))
        except GaveUp as failure:
            raise GaveUp(f"gave up at item {number + 1} of {n}: {failure}") from None
        used |= _lemmas(drawn[-1])
    return drawn


def _draw_fillers(
    drawer: ItemDrawer, kinds: int, count: int, seed: int, in_items: Collection[str]
) -> list[Version]:
    """The frames take turns. Words repeat only once a frame has no fresh ones left."""
    drawn: list[Version] = []
    used = set(in_items)
    for number in range(count):
        for avoided in (used, set(in_items), set()):
            try:
                drawn += drawer.draw(f"{seed}/filler/{number}", avoided, [number % kinds])
            except GaveUp as failure:
                if not avoided:
                    raise GaveUp(f"gave up at filler {number + 1}: {failure}") from None
            else:
                used = avoided | _lemmas(drawn[-1:])
                break
    return drawn


def _list(
    number: int, design: Design, drawn: list[list[Version]], fillers: list[Version], seed: int
) -> Iterator[Trial]:
    """One list: item i is in condition i + `number`, and each condition has both answers."""
    conditions = len(design.cells)
    kinds = [(item + number) % conditions for item in range(len(drawn))]
    versions = [each[kind] for each, kind in zip(drawn, kinds, strict=True)] + fillers
    random = Random(f"{seed}/answers")
    turns = [item // conditions + item % conditions for item in range(len(drawn))]
    turns += sorted(range(len(fillers)), key=lambda _: random.random())
    order = presentation(kinds + [None] * len(fillers), Random(f"{seed}/list/{number}"))
    for position, item in enumerate(order, 1):
        version, is_filler = versions[item], item >= len(drawn)
        names = version.cell.frame.regions
        shown = [(n, text) for n, text in zip(names, version.regions, strict=True) if text]
        names = tuple(name for name, _ in shown)
        has_critical = design.critical in names and not is_filler
        answer = ("yes", "no")[turns[item] % 2] if version.questions else None
        yield Trial(
            item=item + 1,
            condition={} if is_filler else dict(version.cell.levels),
            list=number + 1,
            position=position,
            sentence=version.sentence,
            grammatical=version.cell.grammatical,
            regions=tuple(text for _, text in shown),
            region_names=names,
            critical=names.index(design.critical) + 1 if has_critical else None,
            filler=is_filler,
            words={name: form for name, (form, _) in version.words.items()},
            question=answer and version.questions[answer],
            answer=answer,
        )


def presentation(kinds: Sequence[int | None], random: Random) -> list[int]:
    """A random order of trials in which no two of one condition are neighbours.

    None is a filler. Fillers are spread evenly, and one comes first.
    """
    shuffled = sorted(range(len(kinds)), key=lambda _: random.random())
    fillers = [index for index in shuffled if kinds[index] is None]
    waiting = [index for index in shuffled if kinds[index] is not None]
    left = Counter(kinds[index] for index in waiting)
    order: list[int] = []
    while waiting:
        last = kinds[order[-1]] if order else None
        kind, most = left.most_common(1)[0]
        urgent = kind if 2 * most > len(waiting) else None  # it must take every other place
        allowed = (i for i in waiting if kinds[i] != last and urgent in (None, last, kinds[i]))
        order.append(next(allowed, waiting[0]))
        waiting.remove(order[-1])
        left[kinds[order[-1]]] -= 1
    # Each filler falls at random within its own stretch of the list.
    places = {index: (at + 0.5) / len(order) for at, index in enumerate(order)}
    places |= {i: (at and at + random.random()) / len(fillers) for at, i in enumerate(fillers)}
    return sorted(places, key=places.__getitem__)


def _balance(drawn: list[list[Version]], norms: Norms) -> Iterator[Balance]:
    values: defaultdict[tuple[str, str, str], list[float]] = defaultdict(list)
    for version in (version for versions in drawn for version in versions):
        for name, (form, lemma) in version.words.items():
            for norm in norms.names:
                if (value := norms.of(norm, form, lemma)) is not None:
                    values[label(version.cell.levels), name, norm].append(value)
    return (Balance(*key, fmean(found), pstdev(found)) for key, found in values.items())
