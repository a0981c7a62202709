"""The source that `lexdb train` writes: sections with a feature and its weights on each line."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from lexdb.compiler.diagnostics import CompileError, Diagnostics, Location
from lexdb.compiler.reading.sources import RANKING, Source, text_of
from lexdb.ranking.classifier import Classifier
from lexdb.ranking.guide import Guide
from lexdb.ranking.stored import MAX_WEIGHT, Ranking, are_classes

_READINGS: Final = "readings"
_COST: Final = ("cost",)
_SECTIONS: Final = (_READINGS, *Guide._fields)


def ranking_lines(ranking: Ranking, comments: Sequence[str]) -> Iterator[str]:
    """The text of a ranking, with some comments at the top."""
    yield from (f"# {' '.join(comment.split())}".rstrip() + "\n" for comment in comments)
    yield "ranking\n"
    costs = Classifier(_COST, dict(ranking.costs))
    for name, classifier in zip(_SECTIONS, (costs, *ranking.guide), strict=True):
        yield f"\n[{name}] {' '.join(classifier.classes)}\n"
        for feature, row in sorted(classifier.rows().items()):
            weights = sorted(row.items(), key=lambda each: -each[1])
            yield f"{feature}: {' '.join(f'{each}={weight}' for each, weight in weights)}\n"


def ranking_of(sources: Iterable[Source], diagnostics: Diagnostics) -> Ranking | None:
    """The ranking of a build. One from a later layer takes the place of earlier ones."""
    found = [source for source in sources if source.suffix == RANKING]
    if not found:
        return None
    *others, last = (source for source in found if source.layer == found[-1].layer)
    try:
        if others:
            message = f"this and {others[0].label} are both rankings"
            raise CompileError(Location(last.label), message, "train one on all the treebanks")
        return _read(last)
    except CompileError as error:
        diagnostics.add(*error.diagnostic)
        return None


def _read(source: Source) -> Ranking:
    sections: dict[str, Classifier] = {}
    weights: dict[str, int] = {}
    cells = _Cells(Classifier((), weights))
    for number, line in enumerate(text_of(source).split("\n"), 1):
        feature, colon, row = line.rpartition(": ")
        try:
            if line.startswith("#") or line.strip() in ("", "ranking"):
                continue
            if line.startswith("["):
                weights = {}
                cells = _Cells(_open_section(line, weights, sections))
            elif not (colon and sections):
                raise ValueError("expected a section such as [readings], or FEATURE: CLASS=WEIGHT")
            else:
                weights[feature] = sum(map(cells.__getitem__, set(row.split())))
        except ValueError as error:
            raise CompileError(Location(source.label, number, 1), str(error)) from None
    for name in _SECTIONS:
        if name not in sections:
            raise CompileError(Location(source.label), f"this ranking has no section [{name}]")
    costs = sections[_READINGS].weights
    if max(map(abs, costs.values()), default=0) > MAX_WEIGHT:
        raise CompileError(Location(source.label), "a feature has more than one cost")
    return Ranking(costs, Guide(*(sections[name] for name in Guide._fields)))


def _open_section(
    line: str, weights: dict[str, int], sections: dict[str, Classifier]
) -> Classifier:
    name, _, listed = line[1:].partition("]")
    classes = tuple(listed.split())
    if name not in _SECTIONS or name in sections:
        raise ValueError(f"a ranking has these sections, each once: {', '.join(_SECTIONS)}")
    if not (classes == _COST if name == _READINGS else are_classes(name, classes)):
        raise ValueError(f"these can't be the classes of [{name}]")
    sections[name] = Classifier(classes, weights)
    return sections[name]


class _Cells(dict[str, int]):
    """The packed weight for each text such as NOUN=12. Most of them occur many times."""

    def __init__(self, classifier: Classifier) -> None:
        self._units = dict(zip(classifier.classes, classifier.units, strict=True))

    def __missing__(self, cell: str) -> int:
        name, _, weight = cell.partition("=")
        if name not in self._units:
            raise ValueError(f"'{name}' is no class of this section")
        digits = weight.removeprefix("-")
        if not (digits.isdecimal() and len(digits) < 10 and int(digits) <= MAX_WEIGHT):
            raise ValueError(f"a weight is a whole number up to {MAX_WEIGHT:,}, not '{weight}'")
        self[cell] = packed = int(weight) * self._units[name]
        return packed
