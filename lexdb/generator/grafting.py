"""Sentences that one run of the agenda would seldom find, grown from a small one by grafts.

A graft replaces one phrase by a new one that brings the sentence nearer to the request, or sets
the sentence into a new one, as substitution and adjunction do in a tree-adjoining grammar. Each
takes a short search of its own, so the cost grows with the length, and not exponentially with the
depth. The grammar's style keeps ordinary sentences shallow, so a graft may disregard it at the
joint. Sorts hold within each clause.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Final, NamedTuple, TypeVar

from lexdb.core.agenda import Agenda, Goal
from lexdb.core.budget import Budget
from lexdb.core.copying import read
from lexdb.core.pools import NEUTRAL, Random
from lexdb.core.shapes import Tree
from lexdb.core.skeleton import Skeleton
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier
from lexdb.generator.found import Found, finish
from lexdb.generator.heads import Head
from lexdb.generator.nesting import Site, is_nominal
from lexdb.generator.routes import WORDS_A_HEAD, Router
from lexdb.generator.search import search
from lexdb.generator.structure import Standing
from lexdb.generator.task import Root, Task

_Member = TypeVar("_Member")

#: One run of the agenda is asked for no more heads than this.
HEADS_A_RUN: Final = 3

#: So many grafts are tried on a tree, before its own last graft is undone.
_GRAFTS: Final = 16

#: A sentence is given up, for a new start, once so many grafts were undone without gain.
_UNDONE: Final = 12

#: So many coordinators are tried on two sentences.
_COORDINATORS: Final = 8

#: The steps for a graft, and for a new sentence with one head.
_GRAFT_STEPS: Final = 150
_SENTENCE_STEPS: Final = 400


class _Stage(NamedTuple):
    """A complete sentence on the way to the request."""

    found: Found
    standing: Standing
    waiting: list[Head]  # the request's heads that it lacks
    lack: tuple[int, int]  # how many things it lacks in all, and how many words
    repeats: int  # of content words


def grown(task: Task, random: Random, steps: int) -> Found | None:
    """One sentence, or None if the steps ran out."""
    ranges = task.structure.ranges
    depths = {k: least + int(random() * (most - least + 1)) for k, (least, most) in ranges.items()}
    return _Grower(task, random, depths, steps).grow()


class _Grower:
    """Grows one sentence to the depths that were drawn for it."""

    def __init__(self, task: Task, random: Random, depths: dict[str, int], steps: int) -> None:
        self._task = task
        self._random = random
        self._depths = depths
        self._steps = self._all_steps = steps
        grammar = task.store.grammar
        sorts = [] if task.request.sorts else list(filter(None, [grammar.sort_feature]))
        self._without_style = SYMBOLS.mask([*grammar.soft, *sorts])
        self._unifier = Unifier(task.ignored)

    def grow(self) -> Found | None:
        while self._steps > 0:
            first = self._sentence(self._first_heads())
            stage = first and self._stage(first.root, first.reduced)
            stages, undone, furthest = [stage] if stage else [], 0, 1
            while stages and undone < _UNDONE and self._steps > 0:
                if stages[-1].lack == (0, 0):
                    return stages[-1].found
                if better := self._improved(stages[-1]):
                    stages.append(better)
                    if len(stages) > furthest:
                        undone, furthest = 0, len(stages)
                else:
                    undone += 1
                    del stages[-1 - undone // 4 :]
            if self._steps < self._all_steps // 2:  # other bounds may leave no room for more
                self._depths = {k: self._task.structure.ranges[k][0] for k in self._depths}
        return None

    def _first_heads(self) -> list[Head]:
        """What the first sentence is asked for. A complement and a construction shape all of it."""
        task = self._task
        heads = [task.nesting_head("complement")] if self._depths.get("complement") else []
        heads += self._shuffled([head for head in task.heads if not head.is_concept])
        heads += [task.placement_head(each) for each in task.structure.required if not each.kind]
        heads += self._shuffled([head for head in task.heads if head.is_concept])
        unique = list({id(head): head for head in heads}.values())
        return unique[: 1 + int(self._random() * HEADS_A_RUN)]

    def _sentence(self, heads: Sequence[Head], root: Root | None = None) -> Found | None:
        """A whole sentence from the ordinary search."""
        steps = min(self._steps, _SENTENCE_STEPS * max(len(heads), 1))
        budget = Budget(steps)
        found = search(self._task.part(heads, root), self._random, budget)
        self._steps -= steps - budget.left
        return found

    def _stage(self, root: Root, reduced: list[Goal]) -> _Stage | None:
        """Measure a tree; None if it is no sentence, or has what it may not have."""
        task, unifier, tree = self._task, self._unifier, reduced[0]
        self._steps -= 1
        unifier.clear()
        unifier.ignored = task.grammar.soft_mask  # each graft has seen to its own sorts
        if tree.unify(unifier, unifier.instantiate(root.skeleton)):
            return None
        standing = task.structure.standing(tree, unifier)
        words = sum(bool(goal.item.phon) for goal in reduced)
        if not standing.is_allowed or words > task.request.most:
            return None
        if any(standing.depths[kind] > depth for kind, depth in self._depths.items()):
            return None
        if (found := finish(task, root, unifier, reduced)) is None:
            return None
        waiting = [head for head in task.heads if not any(_meets(s, head) for s in standing.sites)]
        levels = sum(depth - standing.chains[kind] for kind, depth in self._depths.items())
        lack = levels + len(waiting) + len(standing.missing), max(task.request.fewest - words, 0)
        said = [goal.item.slots[1] for goal in reduced if goal.item.shape.is_content]
        return _Stage(found, standing, waiting, lack, len(said) - len(set(said)))

    def _improved(self, stage: _Stage) -> _Stage | None:
        """A sentence that lacks less. It repeats a word only if that seems to be needed."""
        for attempt in range(_GRAFTS):
            repeats = stage.repeats + (
                attempt >= _GRAFTS // 2 and self._steps < self._all_steps // 2
            )
            for new in self._grafts(stage, attempt):
                if new and new.lack < stage.lack and new.repeats <= repeats:
                    return new
            if self._steps <= 0:
                break
        return None

    def _grafts(self, stage: _Stage, attempt: int) -> Iterator[_Stage | None]:
        """Try for the first thing that is lacking."""
        task, standing = self._task, stage.standing
        shallow = [kind for kind, depth in self._depths.items() if standing.chains[kind] < depth]
        fits: Callable[[Site], bool] = lambda site: True  # noqa: E731
        heads: list[Head] = []
        if standing.missing:
            placement = standing.missing[0]
            heads, fits = [task.placement_head(placement)], placement.is_at
        elif shallow:
            kind = shallow[0]
            heads = [task.nesting_head(kind)]
            fits = lambda site: _deepens(site, kind, standing.chains[kind])  # noqa: E731
        elif stage.waiting:
            heads = self._shuffled(stage.waiting)[: 2 if attempt < _GRAFTS // 4 else 1]
            if attempt % 4 < 3 and task.coordinators.ids:
                yield from self._conjoined(stage.found, heads)
                return
            heads = heads[:1]
        open_sites = [
            (site, kept)
            for site in standing.sites[1:]
            if fits(site)
            and self._is_open(site)
            and len(kept := self._heads_in(site.node)) < HEADS_A_RUN
        ]
        if not open_sites:
            self._steps -= 1
            return
        # A phrase near the end is preferred, as nesting there is easier to read.
        places = {id(node): place for place, node in enumerate(stage.found.order.spoken)}
        open_sites.sort(key=lambda s: max(places.get(id(n), -1) for n in s[0].node.preorder()))
        site, kept = open_sites[int(max(self._random() for _ in range(3)) * len(open_sites))]
        heads += [head for head in kept if head not in heads]
        extra = 0 if stage.lack[0] else min(stage.lack[1], 2 * WORDS_A_HEAD)
        is_styled = not shallow and attempt < 3 * _GRAFTS // 4
        if phrase := self._phrase(stage.found, site, heads, extra, is_styled, attempt):
            yield self._replacing(stage.found, site, phrase)

    def _conjoined(self, old: Found, heads: list[Head]) -> Iterator[_Stage | None]:
        """The sentence and a new one of its kind, joined by a coordinator."""
        task = self._task
        new = self._sentence(heads, old.root)
        for attempt in range(_COORDINATORS if new else 0):
            item = task.sampler.draw(task.coordinators, self._random, NEUTRAL)
            if new and item:
                top = Goal(0, 0)
                top.item, top.children = item, [old.reduced[0], new.reduced[0]]
                if attempt % 2:
                    top.children.reverse()
                yield self._stage(old.root, [top, *old.reduced, *new.reduced])

    def _is_open(self, site: Site) -> bool:
        """Whether a phrase may be replaced. One that a clitic leans on depends on its spelling."""
        clitics = self._task.store.grammar.orthography.enclitics
        return not site.is_mute and site.host is not None and site.host.item.phon not in clitics

    def _heads_in(self, node: Tree) -> list[Head]:
        ids = [each.item.id for each in node.preorder()]
        return [head for head in self._task.heads if any(id in head.reach[0] for id in ids)]

    def _phrase(
        self, found: Found, site: Site, heads: list[Head], extra: int, is_styled: bool, attempt: int
    ) -> list[Goal] | None:
        """A new phrase for a site, with some heads and at least `extra` more words."""
        task, unifier = self._task, self._unifier
        assert site.host is not None
        unifier.clear()
        unifier.ignored = task.ignored if is_styled else self._without_style
        found.reduced[0].unify(unifier, unifier.instantiate(found.root.skeleton), site.node)
        wanted = Skeleton(read(unifier, site.host.argument(site.number)))
        unifier.clear()
        unifier.ignored = task.ignored
        goal = Goal(unifier.instantiate(wanted), site.host.item.shape.least_under[site.number])
        words = sum(bool(node.item.phon) for node in site.node.preorder())
        room = task.request.most - len(found.order.words) + words
        fewest = words + extra if extra else 1
        target = max(fewest, 2 + WORDS_A_HEAD * len(heads))
        lengths = fewest, min(target, room), min(target + 2 * WORDS_A_HEAD, room)
        router = Router(task.part(heads), goal, unifier, self._random, attempt) if heads else None
        agenda = Agenda(task.sampler, unifier, self._random, router, lengths, True, False)
        steps = _GRAFT_STEPS * max(len(heads), 1)
        budget = Budget(steps)
        is_done = agenda.run(goal, budget)
        agenda.finish(is_done)
        self._steps -= max(steps - budget.left, 1)
        return agenda.reduced if is_done else None

    def _replacing(self, found: Found, site: Site, phrase: list[Goal]) -> _Stage | None:
        """A copy of a sentence with another phrase at a site."""
        gone = {id(node) for node in site.node.preorder()}
        goals = [goal for goal in found.reduced if id(goal) not in gone] + phrase
        copies = {id(goal): _copy(goal) for goal in goals}
        copies[id(site.node)] = copies[id(phrase[0])]
        for goal in goals:
            copies[id(goal)].children = [copies[id(child)] for child in goal.children]
        return self._stage(found.root, [copies[id(goal)] for goal in goals])

    def _shuffled(self, members: Sequence[_Member]) -> list[_Member]:
        return sorted(members, key=lambda _: self._random())


def _deepens(site: Site, kind: str, depth: int) -> bool:
    """Whether a new phrase here, with one of the kind in it, would be one level deeper."""
    if kind == "complement":
        return site.depths[kind] == depth and (site.kind == kind or not depth)
    if kind == "pp" and site.chain != depth:
        return False
    assert site.host is not None
    return site.depths[kind] == depth and is_nominal(site.node) and not is_nominal(site.host)


def _meets(site: Site, head: Head) -> bool:
    return site.node.item.id in head.reach[0] and not (site.is_mute and head.is_concept)


def _copy(goal: Goal) -> Goal:
    copy = Goal(0, 0)
    copy.item = goal.item
    return copy
