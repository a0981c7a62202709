"""Attaches the marks of a sentence as Universal Dependencies asks: no arc of theirs crosses one."""

from collections.abc import Sequence
from typing import Final

from lexdb.dependencies.tokens import DependencyToken

#: A word with one of these relations has no punctuation of its own.
_FUNCTIONAL: Final = ("aux", "cop", "mark", "case", "cc", "det", "fixed")

#: Each mark that closes a pair, with those that may have opened it.
_OPENERS: Final = {
    ")": ("(",),
    "]": ("[",),
    "}": ("{",),
    '"': ('"', ",,"),
    "'": ("'",),
    "''": ("''", ",,"),
}


def attach_marks(tokens: Sequence[DependencyToken], words: Sequence[DependencyToken]) -> None:
    """Attach the tokens that are not among the words. Without words, the first mark is the root."""
    words = words or tokens[:1]
    places = {token: place for place, token in enumerate(tokens)}
    arcs = [(places[word], places[word.head]) for word in words if word.head]
    arcs += [(places[word], -1) for word in words if word.head is None]
    before: dict[DependencyToken, int] = {}  # each mark with the number of words before it
    known = set(words)
    for place, token in enumerate(tokens):
        if token not in known:
            before[token] = place - len(before)
    enclosed = _enclosed(before, words)
    for mark in sorted(before, key=lambda each: each not in enclosed):
        at, count = places[mark], before[mark]
        hosts = [*enclosed.get(mark, ()), _host(words, count)]
        for neighbour in words[max(count - 1, 0) : count + 1]:
            hosts += reversed(list(neighbour.upward()))
        nearest = words[max(count - 1, 0)]
        host = next((each for each in hosts if not _crosses(at, places[each], arcs)), nearest)
        mark.attach(host, "punct")
        arcs.append((at, places[host]))


def _enclosed(
    before: dict[DependencyToken, int], words: Sequence[DependencyToken]
) -> dict[DependencyToken, list[DependencyToken]]:
    """For the marks of each pair, the words between them whose heads are outside."""
    found: dict[DependencyToken, list[DependencyToken]] = {}
    pending: list[DependencyToken] = []
    for mark in before:
        openers = [each for each in pending if each.form in _OPENERS.get(mark.form, ())]
        if openers:
            del pending[pending.index(opener := openers[-1]) :]
            inside = words[before[opener] : before[mark]]
            roots = [word for word in inside if word.head not in inside]
            roots.sort(key=lambda word: word.kind in _FUNCTIONAL)
            found[opener], found[mark] = roots, roots
        else:
            pending.append(mark)
    return found


def _host(words: Sequence[DependencyToken], before: int) -> DependencyToken:
    """The head of the dependent phrase that a mark sets off, or the root at either end."""
    if not 0 < before < len(words):
        return list(words[0].upward())[-1]
    left, right = list(words[before - 1].upward()), list(words[before].upward())
    common = next(token for token in left if token in right)
    for side in (left, right) if words.index(common) >= before else (right, left):
        top = side[max(side.index(common) - 1, 0)]
        if top.kind not in _FUNCTIONAL:
            return top
    return common


def _crosses(one: int, other: int, arcs: Sequence[tuple[int, int]]) -> bool:
    low, high = sorted((one, other))
    return any(
        (low < a < high and not low <= b <= high) or (low < b < high and not low <= a <= high)
        for a, b in arcs
    )
