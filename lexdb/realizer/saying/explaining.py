"""Why a meaning has no sentence: the node, the cause, and what would do."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice, product
from typing import Final

from lexdb.realizer.saying.arrangement import Arrangement
from lexdb.realizer.saying.completion import ROOT, closest_frames, frames_for
from lexdb.realizer.saying.frames import CORE_ROLES, EVENT, Frame
from lexdb.realizer.saying.speaker import Speaker, Utterance
from lexdb.semantics.canonical import spell
from lexdb.semantics.form import Form, Literal
from lexdb.semantics.nodes import CONCEPT, MeaningGraph, MeaningNode
from lexdb.suggestions import did_you_mean, near_matches
from lexdb.syntax.respelling import near_spellings

GAVE_UP: Final = "the search ran out of steps; say it in shorter sentences"

#: So many smaller meanings are tried, to find the part that stands in the way.
_MOST_TRIALS: Final = 40
_MOST_LISTED: Final = 12
_MOST_COMPARED: Final = 5000


class Diagnosis:
    """Looks for the cause in a graph that `utterance` has failed to say."""

    def __init__(self, speaker: Speaker, graph: MeaningGraph, utterance: Utterance) -> None:
        self._speaker = speaker
        self._words = speaker.words
        self._graph = graph
        self._utterance = utterance
        self._mentions = graph.mentions()
        #: How a message names a node.
        self.label: Callable[[MeaningNode], str] = self._path

    def cause(self) -> str:
        """The first cause that is found, in one line."""
        return self.in_words() or self.in_combination()

    def in_words(self) -> str | None:
        """A cause that the entries of one node's words show."""
        if len(self._mentions) < len(self._graph.nodes):
            return "a variable is not linked to the root"
        for checks in [self._concepts, self._keys], [self._missing_roles]:
            for node, check in product(self._mentions, checks):
                if cause := check(node):
                    return f"at {self.label(node)}: {cause}"
        return None

    def in_combination(self) -> str:
        """The value without which the rest can be said, the deepest first."""
        for node, key, smaller in islice(self._smaller(), _MOST_TRIALS):
            if self._utterance.gave_up:
                return GAVE_UP
            if sentence := self._utterance.best(smaller, Arrangement()):
                what = " ".join([key, *node.texts(key)])
                others = self._other_values(node, key)
                instead = f"{key} can be {_listed(others)}" if others else f"without it: {sentence}"
                return f"at {self.label(node)}: {what} can't be said with the rest; {instead}"
        if self._utterance.gave_up:
            return GAVE_UP
        for force in dict.fromkeys(kind.force for kind in self._speaker.signs.roots[None]):
            other = MeaningGraph(force, self._graph.nodes)
            if force != self._graph.force and self._utterance.best(other, Arrangement()):
                return f"at the root: this is no {self._graph.force}; its force can be {force}"
        frames = [frame for frame in self._frames(self._graph.root) if frame.roles]
        hint = f"; it takes {_ways(frames)}" if frames else ""
        return f"at the root: the words exist, but make no {self._graph.force} together{hint}"

    def _path(self, node: MeaningNode) -> str:
        return ".".join(self._mentions[node].path) or "the root"

    def _frames(self, node: MeaningNode) -> list[Frame]:
        frames = [each for concept in node.texts(CONCEPT) for each in self._words[concept].frames]
        return frames_for(node, self._mentions[node].key or ROOT, frames, self._graph.force)

    def _concepts(self, node: MeaningNode) -> str | None:
        for concept in node.texts(CONCEPT):
            frames = self._words[concept].frames
            if frames and frames[0].guessed and node.keys() & CORE_ROLES:
                frames = []  # a misspelt verb that looks like a compound
            if frames or self._utterance.has_name(concept):
                continue
            if any(concept in group.predicates for group in self._speaker.signs.function_words):
                continue
            if node.has("quant", "name"):
                return f"the grammar has no entry for the name {concept[:60]!r}"
            near = self.near_concepts(concept)
            hint = f"; did you mean {_listed(near, 'or')}?" if near else ""
            if concept[:1].isupper() and not near:
                hint = '; write {"name": ...} for a name'
            return f"no word has the concept {concept[:60]!r}{hint}"
        if not node:
            return "the node is empty; give it a concept or a name"
        return None

    def near_concepts(self, text: str) -> list[str]:
        """The concepts of the words that are spelt so or nearly so, or else concepts like it."""
        index = self._speaker.signs.grammar.store.index
        exact = self._words.concepts_of_form(text) or self._words.concepts_of_form(text.lower())
        forms = [] if exact else near_spellings(text, index)
        near = exact or [each for form in forms for each in self._words.concepts_of_form(form)]
        if not near:
            near = near_matches(text, islice(index.keys("concept", text[:1]), _MOST_COMPARED))
        return list(dict.fromkeys(near))[:5]

    def _keys(self, node: MeaningNode) -> str | None:
        frames, common = self._frames(node), self._words.common
        word = " ".join(node.texts(CONCEPT)) or "this node"
        roles = sorted({role for frame in frames for role in frame.roles}, key=_role_order)
        for key in node:
            for value in node.texts(key) if key != CONCEPT else ():
                if cause := self._attribute(node, key, value, frames):
                    return cause
            if not (targets := node.targets(key)):
                continue
            is_core = key == "agent" or (key in CORE_ROLES and frames and frames[0].kind == EVENT)
            fillers = [self._words[each] for t in targets for each in t.texts(CONCEPT)]
            known = [common, self._words[key], *fillers]
            if key not in roles and (is_core or not any(key in each.relations for each in known)):
                listed = (
                    f"its roles are {_listed(roles)}" if roles else "it has no roles of its own"
                )
                return f"{word} has no role {key!r}; {listed}{self._hint(node, key, roles)}"
            if is_core and len(targets) > 1:
                return (
                    f"{word} takes one {key}; join several as"
                    ' {"connective": "and", "first": ..., "second": ...}'
                )
        return None

    def _hint(self, node: MeaningNode, key: str, roles: list[str]) -> str:
        common = self._words.common
        if key in CORE_ROLES:
            return ""
        if hint := did_you_mean(
            key, [CONCEPT, *roles, *common.attributes, *common.relations], 0.75
        ):
            return hint
        adverbs = [each for target in node.targets(key) for each in target.texts(CONCEPT)]
        frames = [frame for each in adverbs for frame in self._words[each].frames]
        if frames and not any(frame.attributes for frame in frames):
            return f"; an adverb goes into the list of concepts: {[*node[CONCEPT], *adverbs]}"
        return ", and a preposition can be a key too"

    def _attribute(
        self, node: MeaningNode, key: str, value: str, frames: list[Frame]
    ) -> str | None:
        own = {frame.attributes[key] for frame in frames if key in frame.attributes}
        names = [value, *node.texts(CONCEPT), *node.texts("quant")]
        known = [self._words.common, *map(self._words.__getitem__, names)]
        values = {each for vocabulary in known for each in vocabulary.attributes.get(key, ())}
        if key == "number" and own and value not in {v for each in own for v in each.split("|")}:
            word = node.texts(CONCEPT)[0]
            return f"{word} has no number {value!r}; its numbers are {_listed(sorted(own))}"
        if set(value.split("|")) <= values or (key == "quant" and value == "name"):
            return None
        if key == "count":
            return f"the count {value[:60]!r} is no number that the grammar can read"
        values |= set(self._speaker.values_of(key)) - {"event"}
        near = self.near_concepts(value) if len(values) < 2 or key == "focus" else []
        near = [each for each in near if each != value]
        hint = f"; did you mean {_listed(near, 'or')}?" if near else ""
        if not values:
            return f"no word gives {key} the value {value!r}{hint}"
        return f"{key} can't be {value!r}; its values include {_listed(sorted(values))}{hint}"

    def _missing_roles(self, node: MeaningNode) -> str | None:
        """The roles that every frame asks for besides a subject, or that none has together."""
        frames = self._frames(node)
        if not frames or frames[0].kind != EVENT:
            return None
        word, given = " ".join(node.texts(CONCEPT)), node.keys() & CORE_ROLES
        shared = set(CORE_ROLES[:3]) if node is not self._graph.root else set()
        if self._graph.force == "command" or ("content" in node and "agent" not in node):
            shared |= {"agent", "theme"} if "agent" in node or "content" in node else {"agent"}
        fitting = [frame for frame in frames if given <= frame.roles]
        if any(frame.roles - shared <= node.keys() and frame.roles for frame in fitting):
            return None
        if not given and all(not frame.roles for frame in frames):
            return None
        missing = [frame.roles - node.keys() for frame in closest_frames(node, fitting)]
        lacks = sorted(missing[0], key=_role_order) if missing else []
        cause = f"lacks {_listed(lacks)}" if lacks else "can't have just these roles"
        return f"{word} {cause}; it takes {_ways(frames)}"

    def _smaller(self) -> Iterator[tuple[MeaningNode, str, MeaningGraph]]:
        """The graph without each key in turn: the attributes first, and then the relations."""
        numbers = self._graph.numbers()
        keys = [(node, key) for node in reversed(self._mentions) for key in node if key != CONCEPT]
        for node, key in sorted(keys, key=lambda each: bool(each[0].targets(each[1]))):
            if node[key] not in (["event"], ["name"]):
                smaller = self._graph.copy()
                del smaller.nodes[numbers[node]][key]
                smaller.prune()
                yield node, key, smaller

    def _other_values(self, node: MeaningNode, key: str) -> list[str]:
        values = set(self._speaker.values_of(key)) - {"future"}
        found = []
        for value in sorted(values - {"event"})[:_MOST_LISTED] if node.texts(key) else ():
            other = self._graph.copy()
            other.nodes[self._graph.numbers()[node]][key] = [value]
            if not node.has(key, value) and self._utterance.best(other, Arrangement()):
                found.append(value)
        return found


def explain_form(speaker: Speaker, form: Form, is_quick: bool = False) -> str | None:
    """Why an exact form has no sentence. If `is_quick`, only a cause in one node's words."""
    graph, utterance = MeaningGraph.of(form), Utterance(speaker)
    names = graph.variables()
    diagnosis = Diagnosis(speaker, graph, utterance)
    diagnosis.label = names.__getitem__
    if (cause := diagnosis.in_words()) or is_quick:
        return cause
    if not (sentence := utterance.best(graph, Arrangement())):
        return diagnosis.in_combination()

    variables = {number: names[node] for node, number in graph.numbers().items()}

    def written(literal: Literal) -> str:
        parts = [spell(p) if isinstance(p, str) else variables.get(p, "y") for p in literal]
        return f"{parts[0]}({','.join(parts[1:])})"

    given, said = graph.form().literals, utterance.literals
    lacking = " ".join(written(each) for each in said if each not in given)
    spare = " ".join(written(each) for each in given if each not in said)
    cause = f"it needs {lacking} in place of {spare}" if spare else f"it lacks {lacking}"
    return f"{cause}; `say` fills that in: {sentence}"


def _ways(frames: list[Frame]) -> str:
    """The sets of roles that some frames have, without those of passives."""
    ways = sorted({tuple(sorted(each.roles, key=_role_order)) for each in frames if each.roles})
    return _listed([f"({', '.join(way)})" for way in ways if ("agent", *way) not in ways], "or")


def _role_order(role: str) -> tuple[int, str]:
    return CORE_ROLES.index(role) if role in CORE_ROLES else len(CORE_ROLES), role


def _listed(names: Iterable[str], last: str = "and") -> str:
    *most, final = names
    if len(most) >= _MOST_LISTED:
        return f"{', '.join(most[:_MOST_LISTED])}, ..."
    return f"{', '.join(most)} {last} {final}" if most else final
