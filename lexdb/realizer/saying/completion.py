"""What is added to a partial meaning: the grammar's defaults, and all that its words need.

What is certain goes into the graph. What depends on the construction, such as the tense of an
embedded clause or the subject of an infinitive, is only offered: the chart takes what it can use.
"""

from collections.abc import Collection
from typing import Final

from lexdb.realizer.saying.clauses import CONJUNCTS, conjuncts
from lexdb.realizer.saying.frames import CORE_ROLES, EVENT, PROPERTY, THING, Frame, Vocabularies
from lexdb.realizer.saying.habits import NONE, Context, Habits, fits, rewrite
from lexdb.semantics.form import Literal
from lexdb.semantics.nodes import CONCEPT, MeaningGraph, MeaningNode, Mention, Value
from lexdb.syntax.numerals import Numerals

ROOT: Final = "root"

#: What an offered literal costs. A completion with a lower sum is preferred.
_NEEDED: Final = 1.0
_UNUSUAL: Final = 8.0
_LINK: Final = -4.0

_OF_EVENTS: Final = frozenset([*CORE_ROLES, "tense", "aspect"])
_OWN_ROLES: Final = frozenset([*CORE_ROLES, "content"])
_OF_THINGS: Final = frozenset(["number", "count", "amount"])
_CLAUSAL_ROLES: Final = (ROOT, "content", "restriction", "condition")
_MODIFYING_ROLES: Final = ("attribute", "predicate", "manner")
_PREFERRED: Final = {
    EVENT: (EVENT, THING, PROPERTY),
    THING: (THING, PROPERTY, EVENT),
    PROPERTY: (PROPERTY, THING, EVENT),
}


class Completion:
    """Completes a copy of a graph. A `wide` completion offers every default, and insists on none.

    A meaning whose root has `quant` is taken to come from a logical form. The nodes that have
    their `quant` or `number` then get only what they can't do without.
    """

    def __init__(
        self,
        graph: MeaningGraph,
        words: Vocabularies,
        habits: Habits,
        numerals: Numerals,
        wide: bool,
    ) -> None:
        self.graph = graph = graph.copy()
        self._words = words
        self._habits = habits
        self._numerals = numerals
        self._wide = wide
        self._offers: dict[tuple[str, MeaningNode, Value], float] = {}
        self._mentions = graph.mentions()
        self._stated = {
            node
            for node in graph.nodes
            if "quant" in graph.root and node.keys() & {"quant", "number"}
        }
        self._roles: dict[MeaningNode, str] = {}
        self._tenses: dict[MeaningNode, str] = {}
        self._subjects: dict[MeaningNode, list[MeaningNode]] = {}  # those that are offered
        self._raising: list[MeaningNode] = []
        for node, (host, key, _) in list(self._mentions.items()):
            role = self._roles[host] if host is not None and key in CONJUNCTS else key or ROOT
            self._complete(node, role, host)
        for node in reversed(self._raising):
            self._raise_subject(node)
        for node in reversed(self._mentions):
            if "first" in node and "quant" not in node and any(m.is_event for m in conjuncts(node)):
                node.add("quant", EVENT)

    def offers(self) -> dict[Literal, float]:
        """The literals that a sentence may have besides those of the graph, with their costs."""
        numbers = self.graph.numbers()
        return {
            (key, numbers[node], numbers[value] if isinstance(value, MeaningNode) else value): cost
            for (key, node, value), cost in self._offers.items()
            if not node.has(key, value)
        }

    def _complete(self, node: MeaningNode, role: str, host: MeaningNode | None) -> None:
        self._roles[node] = role
        inherited = self._tenses[host] if host is not None else "present"
        every = [each for concept in node.texts(CONCEPT) for each in self._words[concept].frames]
        frames = frames_for(node, role, every, self.graph.force)
        best = closest_frames(node, frames)
        if len(quants := {frame.attributes.get("quant") for frame in best}) == 1:
            self._insist(node, "quant", quants.pop())
        given = node.keys() & _OWN_ROLES
        fitting = [frame for frame in frames if given <= frame.roles] or frames
        keys = {key for frame in fitting for key in frame.roles}
        keys.update(key for frame in frames for key in frame.attributes)
        context = self._context(node, role, keys)
        if node.texts(CONCEPT):
            decided = self._fill_defaults(node, context, best + frames, inherited)
            self._offer_needs(node, every if self._wide else best, decided)
        for habit in self._habits["replace"]:
            if fits(habit.conditions, node, context):
                rewrite(node, habit)
        self._tenses[node] = next(iter(node.texts("tense")), inherited)
        if frames and frames[0].kind == EVENT:
            self._offer_links(node, role, keys, fitting)

    def _insist(self, node: MeaningNode, key: str, value: str | None) -> None:
        if value is None or key in node:
            return
        if self._wide and not node.keys() & _OF_EVENTS:
            self._offer(key, node, value, -_NEEDED)
        else:
            node.add(key, value)

    def _offer(self, key: str, node: MeaningNode, value: Value, cost: float) -> None:
        if node in self._stated:
            cost = max(2 * _UNUSUAL + cost, _NEEDED)
        self._offers.setdefault((key, node, value), cost)

    def _context(self, node: MeaningNode, role: str, keys: set[str]) -> Context:
        context: dict[str, Collection[str]] = {"role": [role], "has": keys}
        if role == ROOT:
            context["force"] = [self.graph.force]
        if counts := node.texts("count"):
            is_one = "times" not in node and self._numerals.value(counts[0]) in (1, -1)
            context["count"] = ["1"] if is_one else counts
        subject = node.targets("agent" if "agent" in keys else "theme")[:1]
        is_own = subject and self._mentions[subject[0]].host is node
        context["subject"] = ["own" if is_own else "shared"] if subject else []
        return context

    def _fill_defaults(
        self, node: MeaningNode, context: Context, frames: list[Frame], tense: str
    ) -> set[str]:
        """Apply the first default for each key that the node lacks, and return those keys."""
        decided: set[str] = set()
        for habit in self._habits["default"]:
            if not fits(habit.conditions, node, context):
                continue
            for key, listed in habit.results.items():
                if key in node or key in decided:
                    continue
                values = [tense if value == "host" else value for value in listed]
                usable = [each for each in frames if each.roles <= node.keys()] or frames
                if own := {each.attributes[key] for each in usable if key in each.attributes}:
                    own = {value for each in own for value in each.split("|")}
                    values = [value for value in values if value in own or value == NONE]
                if values:
                    decided.add(key)
                    self._choose(node, key, values)
        return decided

    def _choose(self, node: MeaningNode, key: str, values: list[str]) -> None:
        if key in CORE_ROLES and self._mentions[node].key not in CORE_ROLES:
            filler = self.graph.new(concept=values[0])
            node.add(key, filler)
            self._mentions[filler] = Mention(node, key, (*self._mentions[node].path, key))
            self._complete(filler, key, None)
        elif NONE not in values[:2] and not self._wide and node not in self._stated:
            node.add(key, values[0])
        else:
            nothing = values.index(NONE) if NONE in values else len(values)
            for rank, value in enumerate(values if self._wide else values[:2]):
                if value != NONE:
                    self._offer(key, node, value, rank - nothing)

    def _offer_needs(self, node: MeaningNode, frames: list[Frame], decided: set[str]) -> None:
        """Offer the attributes that all of a word's frames have, and the links between roles."""
        for frame in frames:
            for key, value in frame.attributes.items():
                if key not in node and (self._wide or key not in decided):
                    if all(key in other.attributes for other in frames):
                        self._offer(key, node, value, _NEEDED + _UNUSUAL * (key in decided))
                    elif self._wide and key in ("quant", "number", "kind", "sense"):
                        self._offer(key, node, value, _UNUSUAL)
            for key, first, second in frame.links:
                for source in node.targets(first):
                    for target in node.targets(second):
                        self._offers.setdefault((key, source, target), _NEEDED)

    def _offer_links(
        self, node: MeaningNode, role: str, keys: set[str], frames: list[Frame]
    ) -> None:
        """Offer an embedded clause what it may share: the noun that it describes, or a subject."""
        if "content" in node and not node.keys() & CORE_ROLES and _raises(frames):
            self._raising.append(node)
            keys = keys - {"agent"}
        roles = [key for key in CORE_ROLES[:3] if key in keys and key not in node]
        host, key, path = self._mentions[node]
        if host is None or not roles:
            return
        if role == "restriction":
            while key in CONJUNCTS and (outer := self._mentions[host].host) is not None:
                host, key = outer, self._mentions[host].key
            below = [
                n for n, mention in self._mentions.items() if mention.path[: len(path)] == path
            ]
            if any(target is host for each in below for _, target in each.relations()):
                return
            candidates = [host]
        else:
            is_subject = roles[0] == ("agent" if "agent" in keys else "theme")
            shares = any(self._mentions[n].host is not node for n in node.targets(*CORE_ROLES))
            if shares or not is_subject:
                return
            sources = host.targets("first") if key == "second" and role == ROOT else [host]
            if key in CONJUNCTS and (outer := self._mentions[host].host) is not None:
                sources = [*host.targets("first"), outer]
            candidates = [
                each
                for source in sources
                for each in source.targets(*CORE_ROLES[:3]) + self._subjects.get(source, [])
            ]
        self._subjects[node] = candidates
        for rank, candidate in enumerate(candidates):
            self._offer(roles[0], node, candidate, _LINK + rank / 10)

    def _raise_subject(self, node: MeaningNode) -> None:
        """Offer a raising verb the subject of its content as its theme."""
        below = [each for content in node.targets("content") for each in conjuncts(content)]
        candidates = [
            each
            for verb in below
            for each in verb.targets(*CORE_ROLES[:3]) + self._subjects.get(verb, [])
        ]
        self._subjects[node] = self._subjects.get(node, []) + candidates
        for rank, candidate in enumerate(candidates):
            self._offer("theme", node, candidate, _LINK + rank / 10)


def _raises(frames: list[Frame]) -> bool:
    """Whether a verb's likeliest use with a theme or an agent has only a theme and a content."""
    roles = (frame.roles for frame in frames if frame.roles & {"agent", "theme"})
    return next(roles, None) == frozenset(["theme", "content"])


def frames_for(node: MeaningNode, role: str, frames: list[Frame], force: str) -> list[Frame]:
    """The frames of the one kind of word that suits a node's keys and its role."""
    stated = [(key, node.texts(key)) for key in ("quant", "number") if key in node]
    frames = [
        frame
        for frame in frames
        if all(frame.attributes.get(key, values[0]) in values for key, values in stated if values)
    ] or frames
    if node.is_event or node.keys() & _OF_EVENTS:
        kind = EVENT
    elif node.keys() & _OF_THINGS or "quant" in node or (role, force) == (ROOT, "phrase"):
        kind = THING
    else:
        kind = EVENT if role in _CLAUSAL_ROLES else PROPERTY if role in _MODIFYING_ROLES else THING
    for each in _PREFERRED[kind]:
        if found := [frame for frame in frames if frame.kind == each]:
            return found
    return []


def closest_frames(node: MeaningNode, frames: list[Frame]) -> list[Frame]:
    """The frames that have most of a node's roles, and then the fewest others."""
    keys = node.keys()
    scores = [(-len(frame.roles & keys), len(frame.roles - keys)) for frame in frames]
    least = min(scores, default=None)
    return [frame for frame, score in zip(frames, scores, strict=True) if score == least]
