"""The arc-hybrid transition system of Kuhlmann, Gómez-Rodríguez and Satta (2011), and its features.

In the name of a feature `s`, `t` and `u` are the top three words of the stack, and `b`, `c` and
`d` the next three of the input. A capital stands for the word's tag, and a small letter for its
form.
"""

from collections.abc import Sequence
from typing import Final

from lexdb.ranking.tagging import OUTSIDE, plain

#: Put the next word on the stack; attach the top one to the next word, or to the one under it.
MOVES: Final = ("shift", "left", "right")
SHIFT, LEFT, RIGHT = range(3)

#: The head of the root.
NO_HEAD: Final = -1

_DISTANCES: Final = "01234556666777777778"
_MARKERS: Final = ("case", "mark", "cc")
_CORE: Final = ("nsubj", "obj", "cop", "aux", "mark", "case", "cc", "det", "expl", "csubj")


class Configuration:
    """A sentence that is partly parsed. Each list has padding, which the index -1 also reaches."""

    def __init__(self, forms: Sequence[str], tags: Sequence[str]) -> None:
        self.size = size = len(forms)
        self.stack: list[int] = []
        self.next = 0
        self.heads = [NO_HEAD] * size
        self.relations = ["root"] * size
        self._words = [*map(plain, forms), *[OUTSIDE] * 4]
        self._tags = [*tags, *[OUTSIDE] * 4]
        self._left = [OUTSIDE] * (size + 4)  # the relation of the outermost dependent on that side
        self._right = self._left.copy()
        self._marker = self._left.copy()  # the form of its preposition or conjunction
        self._core = self._left.copy()  # which of the relations in _CORE its dependents have
        self._opener = self._left.copy()  # the form of a mark that it has on its left
        self._verb = self._left.copy()  # the tag of the next verb, and what stands in between
        for at in reversed(range(size - 1)):
            tag, later = tags[at + 1], self._verb[at + 1]
            if tag.startswith(("VERB", "AUX")):
                later = tag
            elif tag.startswith(("PUNCT", "SCONJ", "CCONJ", "PRON.Rel")):
                later = f"{tag}/{later.rpartition('/')[2]}"
            self._verb[at] = later

    def moves(self) -> tuple[int, ...]:
        """The moves that are possible. There are none once the tree is whole."""
        depth = len(self.stack)
        if self.next == self.size:
            return (RIGHT,) if depth > 1 else ()
        return (SHIFT, LEFT, RIGHT)[: depth + 1]

    def arc(self, move: int) -> tuple[int, int]:
        """The head and the dependent that a move other than `shift` would join."""
        return self.next if move == LEFT else self.stack[-2], self.stack[-1]

    def shift(self) -> None:
        """Put the next word on the stack."""
        self.stack.append(self.next)
        self.next += 1

    def attach(self, head: int, relation: str) -> None:
        """Take the top word off the stack, as a dependent."""
        word = self.stack.pop()
        self.heads[word], self.relations[word] = head, relation
        if relation != "punct":
            (self._left if word < head else self._right)[head] = relation
        elif word < head:
            self._opener[head] = self._words[word]
        if relation in _MARKERS:
            self._marker[head] = self._words[word]
        if (kind := relation.partition(":")[0]) in _CORE:
            self._core[head] = "+".join(sorted({kind, *self._core[head].split("+")} - {OUTSIDE}))

    def move_features(self) -> list[str]:
        """The features that decide the next move."""
        words, tags, left, core, marker = (
            self._words,
            self._tags,
            self._left,
            self._core,
            self._marker,
        )
        u, t, s = [-1, -1, -1, *self.stack[-3:]][-3:]
        b = self.next
        ws, wt, wb, wc = words[s], words[t], words[b], words[b + 1]
        ts, tt, tb, tc = tags[s], tags[t], tags[b], tags[b + 1]
        ahead, back = _distance(s, b), _distance(t, s)
        return [
            f"sS {ws} {ts}",
            f"bB {wb} {tb}",
            f"t,S {wt} {ts}",
            f"c,B {wc} {tb}",
            f"SB {ts} {tb}",
            f"s,B {ws} {tb}",
            f"S,b {ts} {wb}",
            f"T,s {tt} {ws}",
            f"sb {ws} {wb}",
            f"ts {wt} {ws}",
            f"SBC {ts} {tb} {tc}",
            f"TSB {tt} {ts} {tb}",
            f"TS,b {tt} {ts} {wb}",
            f"UTS {tags[u]} {tt} {ts}",
            f"BCD {tb} {tc} {tags[b + 2]}",
            f"S,bC {ts} {wb} {tc}",
            f"SB,distance {ts} {tb} {ahead}",
            f"TS,distance {tt} {ts} {back}",
            f"SB,s.left {ts} {tb} {left[s]}",
            f"SB,s.right {ts} {tb} {self._right[s]}",
            f"SB,b.left {ts} {tb} {left[b]}",
            f"TS,t.right {tt} {ts} {self._right[t]}",
            f"TS,left {tt} {ts} {left[t]} {left[s]}",
            f"S,s.core {ts} {core[s]}",
            f"TS,t.core {tt} {ts} {core[t]}",
            f"SB,b.core {ts} {tb} {core[b]}",
            f"core,B {core[s]} {tb} {core[b]}",
            f"TS,s.marker {tt} {ts} {marker[s]}",
            f"t,s.marker {wt} {marker[s]}",
            f"s.marker,B {marker[s]} {tb}",
            f"s.marker,b {marker[s]} {wb}",
            f"markers {marker[t]} {marker[s]}",
            f"TS,s.mark {tt} {ts} {self._opener[s]}",
            f"SB,b.mark {ts} {tb} {self._opener[b]}",
            f"SB,verb {ts} {tb} {self._verb[b]}",
            f"TS,verb {tt} {ts} {self._verb[b - 1]}",
            f"S,around {tags[s - 1]} {ts} {tags[s + 1]}",
            f"ends {ws[-2:]} {wb[-2:]}",
        ]

    def relation_features(self, head: int, word: int) -> list[str]:
        """The features that decide the relation of a dependent (`d`) to its head (`h`)."""
        words, tags, core, marker = self._words, self._tags, self._core, self._marker[word]
        side = "before" if word < head else "after"
        wd, wh, td, th = words[word], words[head], tags[word], tags[head]
        return [
            f"D {side} {td}",
            f"HD {side} {th} {td}",
            f"d {side} {wd}",
            f"h,D {wh} {td}",
            f"H,d {th} {wd}",
            f"D,d.core {side} {td} {core[word]}",
            f"HD,h.core {side} {th} {td} {core[head]}",
            f"H,d.marker {th} {marker}",
            f"h,d.marker {wh} {marker}",
            f"HD,distance {side} {th} {td} {_distance(head, word)}",
            f"HD,d.mark {th} {td} {self._opener[word]}",
            f"D,around {tags[word - 1]} {td} {tags[word + 1]}",
            f"D,next {side} {td} {words[self.next]}",
            f"HD,under {th} {td} {tags[self.stack[-2]] if len(self.stack) > 1 else OUTSIDE}",
            f"D,h-1 {td} {words[head - 1]}",
            f"d-1 {td} {words[word - 1]}",
        ]


def _distance(one: int, other: int) -> str:
    return _DISTANCES[min(abs(one - other), len(_DISTANCES) - 1)]
