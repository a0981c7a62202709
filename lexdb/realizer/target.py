"""A logical form as something to use up: which of its literals an entry's literals can be."""

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from lexdb.graph.nodes import Atom, SlotValue
from lexdb.parser.edges import Budget
from lexdb.realizer.items import Item
from lexdb.semantics.form import Form, Literal, variables_of
from lexdb.semantics.meaning import argument_relation, constant

#: In a graph, a variable of the form is an atom that no lexicon has.
_VARIABLE: Final = "\0variable "
_LONGEST_INTEGER: Final = 40


class Match(NamedTuple):
    """The literals that an entry uses up, as bits, and the values of its holes then.

    If the form is only a tree, `below` has the literals that each argument must use.
    """

    used: int
    values: tuple[SlotValue, ...]
    below: tuple[int, ...] | None = None


class Target:
    """A form with a bit for each literal."""

    def __init__(self, form: Form, budget: Budget) -> None:
        self.form = form
        self.everything = (1 << len(form.literals)) - 1
        #: For the atom of each variable, the literals that mention it.
        self.mentions: dict[Atom, int] = {}
        self._budget = budget
        self._numbered = [(1 << bit, literal) for bit, literal in enumerate(form.literals)]
        self._by_predicate: dict[SlotValue, list[tuple[int, Literal]]] = {}
        self._matches: dict[object, list[Match]] = {}
        for bit, literal in self._numbered:
            self._by_predicate.setdefault(literal[0], []).append((bit, literal))
            for variable in map(variable_atom, variables_of(literal)):
                self.mentions[variable] = self.mentions.get(variable, 0) | bit

    def names(self) -> list[str]:
        """The predicates and constants, any of which may be a word's concept."""
        parts = (part for literal in self.form.literals for part in literal)
        return list(dict.fromkeys(part for part in parts if isinstance(part, str)))

    def matches(self, item: Item) -> list[Match]:
        """Each way in which all of an entry's literals are among the form's."""
        key = item.pattern.literals, item.holes
        found = self._matches.get(key)
        if found is None:
            found = self._matches[key] = list(dict.fromkeys(self._match(*key)))
        return found

    def _match(
        self, literals: Sequence[tuple[int, ...]], holes: tuple[SlotValue, ...]
    ) -> Iterator[Match]:
        options = []
        for literal in literals:
            predicate = holes[literal[0]]
            named = isinstance(predicate, str)
            options.append(self._by_predicate.get(predicate, []) if named else self._numbered)
        if not all(options):
            return
        # The rarest literal goes first, since it tends to settle the variables of the others.
        order = sorted(range(len(literals)), key=lambda number: len(options[number]))
        stack: list[tuple[int, int, dict[int, int | str]]] = [(0, 0, {})]
        while stack:
            done, used, bound = stack.pop()
            self._budget.spend(1)
            if done == len(order):
                yield Match(used, tuple([_value(bound[hole]) for hole in range(len(holes))]))
                continue
            pattern = literals[order[done]]
            for bit, literal in reversed(options[order[done]]):
                if not used & bit and len(literal) == len(pattern):
                    extended = dict(bound)
                    if all(
                        extended.setdefault(hole, part) == part and allows(holes[hole], part)
                        for hole, part in zip(pattern, literal, strict=True)
                    ):
                        stack.append((done + 1, used | bit, extended))


class TreeTarget(Target):
    """The form of a grammar without meanings, which gives each entry's concept and arguments."""

    def __init__(self, form: Form, budget: Budget) -> None:
        super().__init__(form, budget)
        self.mentions = {}
        self._places: dict[tuple[str, int], list[Match]] = {}
        concepts: dict[int, tuple[int, str]] = {}
        fillers: dict[tuple[str, int], tuple[int, int]] = {}
        for bit, (predicate, *rest) in self._numbered:
            if len(rest) == 1:
                concepts[rest[0]] = bit, predicate
            elif len(rest) == 2:
                fillers[predicate, rest[0]] = bit, rest[1]
        queue = [] if form.root is None else [form.root]
        nodes = []
        for variable in queue:
            if variable not in concepts:
                return
            links: list[tuple[int, int]] = []
            while link := fillers.get((argument_relation(len(links)), variable)):
                links.append(link)
            nodes.append((variable, *concepts.pop(variable), links))
            queue += [filler for _, filler in links]
        under: dict[int, int] = {}
        for variable, bit, concept, links in reversed(nodes):
            own = bit + sum(link for link, _ in links)
            below = tuple(under[filler] for _, filler in links)
            under[variable] = own + sum(below)
            self._places.setdefault((concept, len(links)), []).append(Match(own, (), below))

    @property
    def is_tree(self) -> bool:
        """Whether the form is a tree of this kind, and nothing more."""
        used = sum(match.used for matches in self._places.values() for match in matches)
        return bool(used) and used == self.everything

    def matches(self, item: Item) -> list[Match]:
        """Each place in the tree that has this entry's concept and number of arguments."""
        if item.pattern.literals:
            return []
        return self._places.get((item.entry.concept, len(item.mute)), [])


def variable_atom(variable: int) -> str:
    """The atom that stands for a variable of the form."""
    return f"{_VARIABLE}{variable}"


def allows(value: SlotValue, part: int | str) -> bool:
    """Whether what an entry has in a literal can end up as this variable or constant."""
    if value is None or value == part:
        return value is None or isinstance(part, str)
    if isinstance(part, int) or isinstance(value, str):
        return False
    atoms = value if isinstance(value, frozenset) else (value,)
    spelt = {constant(atom) for atom in atoms}
    return part in spelt or spelt.issuperset(part.split("|"))


def _value(part: int | str) -> SlotValue:
    """All that a graph may have where a form has this: its text hides integers and `or`s."""
    if isinstance(part, int):
        return variable_atom(part)
    atoms: set[Atom] = {part, *part.split("|")}
    for text in part.split("|"):
        if text.removeprefix("-").isdecimal() and len(text) <= _LONGEST_INTEGER:
            atoms.add(int(text))
    return frozenset(atoms) if len(atoms) > 1 else part
