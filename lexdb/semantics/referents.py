"""The variables of a form, each with what is said of it and the place where it is bound.

A literal leads from its first variable to the others. A variable is at home in its immediate
dominator: the lowest clause or noun phrase through which every way from the root to it passes.
"""

from collections.abc import Iterator
from typing import Final, NamedTuple

from lexdb.semantics.form import Form, Literal, variables_of

EVENT: Final = "event"

#: What a quantifier starts with if it is not said exactly.
HEDGED: Final = "hedged_"

#: What is said of a coordination of clauses holds of each of them, except for these.
_OF_THE_WHOLE: Final = frozenset({"condition", "focus", "link", "modality", "status"})


class Relation(NamedTuple):
    """Any literal that is neither a concept nor an attribute."""

    predicate: str
    arguments: tuple["Referent | str", ...]

    def target(self, owner: "Referent", predicate: str) -> "Referent | None":
        """B, if this is `predicate(owner, B)`."""
        if self.predicate != predicate or len(self.arguments) != 2:
            return None
        first, second = self.arguments
        return second if first is owner and isinstance(second, Referent) else None


class Referent:
    """A variable. Its quantifier, polarity, number, kind and connective are kept apart."""

    def __init__(self, number: int) -> None:
        self.number = number
        self.quantifier: str | None = None
        self.negations = 0
        self.plural = False
        self.kinds: list[str] = []
        self.connective = "and"
        self.conjuncts: list[Referent] = []
        self.concepts: list[str] = []
        self.attributes: list[tuple[str, str]] = []
        self.relations: list[Relation] = []
        self.strays: list[Referent] = []  # parts of the form that no literal leads to
        self.subject: Referent | None = None  # what a copula says that this one is
        self.home: Referent | None = None
        self.members: list[Referent] = []  # those that are at home here
        self.needs: list[Referent] = []  # those that must be bound before this one is described

    @property
    def is_event(self) -> bool:
        """Whether it heads a clause."""
        return self.quantifier == EVENT

    def values(self, attribute: str) -> list[str]:
        """The constants that it has for an attribute."""
        return [value for name, value in self.attributes if name == attribute]

    def targets(self, predicate: str) -> list["Referent"]:
        """Each B of `predicate(self, B)`."""
        found = (relation.target(self, predicate) for relation in self.relations)
        return [target for target in found if target]

    def mentioned(self) -> Iterator["Referent"]:
        """All that its literals lead to."""
        yield from self.conjuncts
        for relation in self.relations:
            yield from (each for each in relation.arguments if isinstance(each, Referent))
        yield from self.strays
        if self.subject:
            yield self.subject

    def ancestors(self) -> Iterator["Referent"]:
        """Itself, its home, the home of that, and so on."""
        referent: Referent | None = self
        while referent:
            yield referent
            referent = referent.home


def referents_of(form: Form) -> list[Referent]:
    """Every variable of a form, the root first, and each after its home."""
    numbers = {number for literal in form.literals for number in variables_of(literal)}
    root_number = -1 if form.root is None else form.root
    table = {number: Referent(number) for number in sorted({root_number, *numbers})}
    root = table[root_number]
    _share_out(form.literals, table, root)
    order = _reverse_postorder(root)
    for referent in reversed(order):
        if any(conjunct.is_event for conjunct in referent.conjuncts):
            referent.quantifier = EVENT
    for referent in order:
        _hedge(referent)
    for referent in order:
        _distribute(referent)
    for referent in order:
        _link_predicates(referent)
    order = _reverse_postorder(root)
    _find_homes(order)
    return order


def _share_out(literals: tuple[Literal, ...], table: dict[int, Referent], root: Referent) -> None:
    """Give each literal to its first variable or, if none leads there, to one that is reached."""
    waiting: dict[int, list[Literal]] = {}
    for literal in literals:
        waiting.setdefault([*variables_of(literal), root.number][0], []).append(literal)
    reached = {root.number}
    queue = [root.number]

    def give(literal: Literal, owner: int) -> None:
        _record(literal, table[owner], table)
        fresh = [number for number in variables_of(literal) if number not in reached]
        reached.update(fresh)
        queue.extend(fresh)

    while waiting:
        if queue:
            owner = queue.pop()
            for literal in waiting.pop(owner, ()):
                give(literal, owner)
            continue
        links = (
            (first, literal, number)
            for first, group in waiting.items()
            for literal in group
            for number in variables_of(literal)
            if number in reached
        )
        if link := next(links, None):
            waiting[link[0]].remove(link[1])
            give(link[1], link[2])
        else:
            stray = next(iter(waiting))
            root.strays.append(table[stray])
            reached.add(stray)
            queue.append(stray)


def _record(literal: Literal, owner: Referent, table: dict[int, Referent]) -> None:
    predicate, *rest = literal
    arguments = tuple(table[each] if type(each) is int else each for each in rest)
    match predicate, arguments:
        case _, (first,) if first is owner:
            owner.concepts.append(predicate)
        case "quant", (first, str(value)) if first is owner and owner.quantifier is None:
            owner.quantifier = value
        case "polarity", (first, "negative") if first is owner:
            owner.negations += 1
        case "style", (first, str()) if first is owner:
            pass
        case "kind", (first, str(value)) if first is owner:
            owner.kinds.append(value)
        case "number", (first, str(value)) if first is owner:
            owner.plural = value == "plur"
        case "connective", (first, "and" | "or" as value) if first is owner:
            owner.connective = value
        case "first" | "second", (first, Referent() as conjunct) if first is owner:
            owner.conjuncts.append(conjunct)
        case _, (first, str(value)) if first is owner:
            owner.attributes.append((predicate, value))
        case _:
            owner.relations.append(Relation(predicate, arguments))


def _hedge(referent: Referent) -> None:
    """Make opaque what is not said exactly: "almost every", "at most three", "two or three"."""
    counted = referent.values("count") and any(
        each is not referent and each.quantifier is None and each.values("count")
        for each in referent.mentioned()
    )
    if not (counted or referent.values("precision")) or referent.quantifier in ("name", "the"):
        return
    if referent.quantifier not in (None, EVENT):
        referent.quantifier = HEDGED + referent.quantifier
        return
    name = "modality" if referent.is_event else "degree"
    referent.attributes = [
        (name if attribute == "precision" else attribute, value)
        for attribute, value in referent.attributes
    ]


def _distribute(whole: Referent) -> None:
    """Hand down to the conjuncts what is said of their coordination."""
    if not whole.conjuncts:
        return
    if not whole.is_event:
        unquantified = [each for each in whole.conjuncts if each.quantifier is None]
        for conjunct in unquantified:
            conjunct.quantifier = whole.quantifier
        if unquantified and whole.quantifier in ("every", "no"):
            whole.connective = "and"  # "no man or woman" denies both
        whole.quantifier = None
        return
    attributes = [each for each in whole.attributes if each[0] not in _OF_THE_WHOLE]
    relations = [each for each in whole.relations if each.predicate not in _OF_THE_WHOLE]
    concepts, whole.concepts = whole.concepts, []
    whole.attributes = [each for each in whole.attributes if each[0] in _OF_THE_WHOLE]
    whole.relations = [each for each in whole.relations if each.predicate in _OF_THE_WHOLE]
    for conjunct in whole.conjuncts:
        handed = [
            Relation(name, tuple(conjunct if each is whole else each for each in arguments))
            for name, arguments in relations
        ]
        # Sorted, so that a clause reads the same whether it stands alone or is coordinated.
        conjunct.concepts = sorted({*conjunct.concepts, *concepts})
        conjunct.attributes = sorted({*conjunct.attributes, *attributes})
        merged = dict.fromkeys(conjunct.relations + handed)
        conjunct.relations = sorted(merged, key=lambda relation: relation.predicate)


def _link_predicates(clause: Referent) -> None:
    """Take the link to its subject off each predicate, so that it can be negated or tensed."""
    participants = list(clause.mentioned())
    for predicate in clause.targets("predicate") if clause.is_event else ():
        for relation in predicate.relations:
            subject = relation.target(predicate, "attribute")
            if subject in participants:
                predicate.relations.remove(relation)
                predicate.subject = subject
                if predicate.quantifier == "no":
                    predicate.quantifier = "some"
                    clause.negations += 1
                break


def _reverse_postorder(root: Referent) -> list[Referent]:
    seen = {root}
    finished = []
    stack = [(root, root.mentioned())]
    while stack:
        referent, following = stack[-1]
        fresh = next((each for each in following if each not in seen), None)
        if fresh:
            seen.add(fresh)
            stack.append((fresh, fresh.mentioned()))
        else:
            finished.append(stack.pop()[0])
    return finished[::-1]


def _find_homes(order: list[Referent]) -> None:
    """Set `home`, `members` and `needs`, by iterating the dominators to a fixed point."""
    root = order[0]
    edges = [(source, target) for source in order for target in source.mentioned()]
    settled = False
    while not settled:
        settled = True
        for source, target in edges:
            if target is not root:
                home = source
                if target.home:
                    above = set(target.home.ancestors())
                    home = next(each for each in source.ancestors() if each in above)
                if home is not target.home:
                    target.home = home
                    settled = False
    for referent in sorted(order, key=lambda each: each.number):
        if referent.home:
            referent.home.members.append(referent)
    for source, target in edges:
        # Another clause is written out where it is mentioned, so only an enclosing one is bound.
        if not target.is_event or target in source.ancestors():
            for referent in source.ancestors():
                if referent is target or referent is target.home:
                    break
                if target not in referent.needs:
                    referent.needs.append(target)
