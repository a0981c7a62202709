"""The steps of the agenda for one sentence, as in Table 1 of the paper."""

from collections.abc import Iterator
from typing import Final, NamedTuple

from lexdb.core.agenda import Goal
from lexdb.core.forms import constant
from lexdb.core.unifier import Unifier
from lexdb.generator.found import Found
from lexdb.generator.task import Task
from lexdb.model import CATEGORY

_COLUMNS: Final = ("Step", "Action", "Result", "Heads", "Args")


class Step(NamedTuple):
    """One row of the table, with the heads list and the argument stack after it, top first."""

    step: int
    action: str
    result: str
    heads: tuple[str, ...]
    args: tuple[str, ...]
    entry: int  # the entry that it finds, inserts or reduces with
    node: int  # the place of that entry in `sentence.derivation.walk()`


def steps(task: Task, found: Found) -> list[Step]:
    """The steps that lead to a sentence. Dead ends are left out."""
    return _Replay(task, found).run()


def table(rows: list[Step]) -> str:
    """The steps in aligned columns."""
    lines = [_COLUMNS] + [
        (f"#{row.step}", row.action, row.result, _braced(row.heads), _braced(row.args))
        for row in rows
    ]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def _braced(items: tuple[str, ...]) -> str:
    return "{" + ", ".join(items) + "}"


class _Replay:
    """Unifies a tree afresh from its first word, so a step shows only what is known by then."""

    def __init__(self, task: Task, found: Found) -> None:
        self._task = task
        self._found = found
        self._unifier = Unifier(task.ignored)
        self._hosts = {child: goal for goal in found.reduced for child in goal.children}
        self._places = {id(node): place for place, node in enumerate(found.order.nodes)}
        self._frames: dict[Goal, int] = {}
        self._searches: dict[Goal, int] = {}  # the step that found each entry
        self._joined: set[int] = set()  # the nodes of the growing phrase
        self._heads: list[Goal] = []
        self._stack: list[Goal] = []
        self._steps: list[Step] = []

    def run(self) -> list[Step]:
        given = dict.fromkeys(self._first_words())
        for goal in given:
            kind = "given" if self._task.heads else "random"
            self._search(goal, f"search for {kind} concept")
            self._heads.append(goal)
            shifted = self._shift(goal) if len(self._heads) == 1 else ""
            self._note(f"insert head {self._head(goal)}{shifted}", "", goal)
        head = self._heads[0]
        self._joined.add(id(head))
        while True:
            while self._stack:
                self._fill(self._stack[-1])
            if head not in self._hosts:
                return self._steps
            self._grow(head, self._hosts[head])
            head = self._hosts[head]

    def _first_words(self) -> Iterator[Goal]:
        reduced = self._found.reduced
        for head in self._task.heads:
            yield next(goal for goal in reduced if head.is_met_by(goal))
        if not self._task.heads:
            spoken = [goal for goal in reduced if goal.entry.phon]
            yield next((g for g in spoken if g.item.shape.is_content), spoken[0])

    def _fill(self, goal: Goal) -> None:
        wanted = self._argument(goal)
        if goal in self._heads:
            self._heads.remove(goal)
        else:
            self._search(goal, f"search for entry with head {wanted}")
        self._stack.pop()
        action = self._reduce(goal, goal)
        self._note(action + self._shift(goal), self._phrase(), goal)

    def _grow(self, head: Goal, host: Goal) -> None:
        if host in self._heads:
            self._heads.remove(host)
        else:
            self._search(host, f"search for entry with arg {self._head(head)}")
        action = self._reduce(head, host)
        self._heads[0] = host
        action += f"; insert head {self._head(host)}{self._shift(host)}"
        self._note(action, self._phrase(), host)

    def _search(self, goal: Goal, action: str) -> None:
        entry = goal.entry
        self._frames[goal] = self._unifier.instantiate(goal.item.shape.skeleton, goal.item.slots)
        self._searches[goal] = len(self._steps) + 1
        self._note(action, f"{entry.phon or f'({entry.lemma})'}, cat={entry.type}", goal)

    def _reduce(self, goal: Goal, newcomer: Goal) -> str:
        """Unify a node with the argument that it fills, and say so."""
        action = (
            f"reduce arg {self._argument(goal)} in #{self._searches[self._hosts[goal]]}"
            f" with head {self._head(goal)} in #{self._searches[goal]}"
        )
        self._unifier.unify(self._argument_ref(goal), self._frames[goal])
        self._joined.add(id(newcomer))
        return action

    def _shift(self, goal: Goal) -> str:
        """Put the open arguments of a node on the stack, and say so."""
        turn = self._found.reduced.index
        shifted = sorted((each for each in goal.children if id(each) not in self._joined), key=turn)
        self._stack += reversed(shifted)
        return "".join(f"; shift arg {self._argument(each)}" for each in shifted)

    def _note(self, action: str, result: str, goal: Goal) -> None:
        heads = tuple(map(self._head, self._heads))
        args = tuple(f"{heads[0]}-{self._argument(each)}" for each in reversed(self._stack))
        place = self._places[id(goal)]
        self._steps.append(
            Step(len(self._steps) + 1, action, result, heads, args, goal.entry.id, place)
        )

    def _phrase(self) -> str:
        """The words so far in their final order, with `_` where more will come between them."""
        words = [
            node.entry.phon if id(node) in self._joined else None
            for node in self._found.order.spoken
        ]
        known = [place for place, word in enumerate(words) if word]
        gapped = (
            f"{'_ ' if before < place - 1 else ''}{words[place]}"
            for before, place in zip(known[:1] + known, known, strict=False)
        )
        return " ".join(gapped)

    def _argument_ref(self, goal: Goal) -> int:
        host = self._hosts[goal]
        return self._frames[host] + host.item.shape.arguments[host.children.index(goal)]

    def _argument(self, goal: Goal) -> str:
        return self._label(self._argument_ref(goal))

    def _head(self, goal: Goal) -> str:
        return self._label(self._frames[goal])

    def _label(self, ref: int) -> str:
        """Of a whole graph, a step shows only the category and the number, as the paper does."""
        paths = self._task.store.grammar.number_paths
        numbers = (self._unifier.value(ref, path.split(".")) for path in paths)
        number = next((f"[{constant(each)}]" for each in numbers if each is not None), "")
        return constant(self._unifier.value(ref, CATEGORY)) + number
