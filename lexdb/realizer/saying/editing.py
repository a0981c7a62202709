"""The changes that `transform` makes to a meaning."""

from collections.abc import Iterator

from lexdb.realizer.saying import negation
from lexdb.realizer.saying.clauses import conjuncts, is_raising, subject_of, verb_chain
from lexdb.realizer.saying.habits import Context, fits, reverse, rewrite
from lexdb.realizer.saying.preparing import FUTURE, put_under
from lexdb.realizer.saying.say import find_topic
from lexdb.realizer.saying.speaker import Speaker
from lexdb.realizer.target import UnsayableError
from lexdb.semantics.nodes import CONCEPT, MeaningGraph, MeaningNode

_SERVE_AS = {"sing": ("sing", "mass"), "plur": ("plur",)}


class Editor:
    """Edits the main clauses of a complete meaning. A change that can't apply raises the cause."""

    def __init__(self, speaker: Speaker, graph: MeaningGraph) -> None:
        self._speaker = speaker
        self._habits = speaker.habits
        self._graph = graph
        self._clauses = conjuncts(graph.root)

    def set_force(self, force: str) -> None:
        """Make it a statement, a question or a command."""
        graph = self._graph
        if force == graph.force:
            return
        if any(node.has("quant", "which") for node in self._unembedded()):
            raise UnsayableError(f"a question with a question word can't become a {force}")
        for clause in self._clauses:
            if force == "command":
                self._address(clause)
            elif graph.force == "command":
                clause["tense"] = ["present"]
        graph.force = force

    def _unembedded(self) -> Iterator[MeaningNode]:
        """The nodes that are not inside an embedded question or a quotation."""
        inside = set()
        for node, (host, _, _) in self._graph.mentions().items():
            if host in inside or "force" in node or node.has("style", "quote"):
                inside.add(node)
            else:
                yield node

    def _address(self, clause: MeaningNode) -> None:
        subject = subject_of(clause)
        addressees = [
            habit.results["agent"][0]
            for habit in self._habits["default"]
            if "command" in habit.conditions.get("force", ()) and "agent" in habit.results
        ]
        if subject is None or subject.texts(CONCEPT) != addressees[:1]:
            whom = f"; its subject must be {addressees[0]}" if addressees else ""
            raise UnsayableError(f"only what is said of the addressee can become a command{whom}")
        clause.pop("tense", None)
        subject.pop("kind", None)

    def set_number(self, role: str, number: str) -> None:
        """Make the filler of a role singular or plural, with any noun that is said of it."""
        try:
            path = find_topic(self._graph, role).path
        except UnsayableError:
            path = ()
        nodes = [self._graph.root]
        for step in path:
            nodes = [target for node in nodes for target in node.targets(step)]
        if role == "subject" and (subject := subject_of(self._clauses[0])) is not None:
            nodes = [subject]
        elif not path:
            roles = dict.fromkeys(k for v in verb_chain(self._clauses[0]) for k, _ in v.relations())
            listed = ", ".join(roles) or "none"
            raise UnsayableError(f"the main clause has no role {role!r}; it has {listed}")
        if self._graph.force == "command" and subject_of(self._clauses[0]) in nodes:
            raise UnsayableError("the subject of a command is not said, so it has no number")
        for node in nodes:
            self._renumber(node, role, number)
            for other in self._graph.nodes:
                is_said_of_it = other.has("attribute", node) or any(
                    host.has("predicate", other) and host.has("theme", node)
                    for host in self._graph.nodes
                )
                is_counted = other.texts("number") in (["sing"], ["plur"])
                if is_said_of_it and is_counted and not other.has("number", number):
                    self._renumber(other, "predicate", number)

    def _renumber(self, node: MeaningNode, role: str, number: str) -> None:
        for key in ("count", "amount", "connective"):
            if key in node and not (number == "plur" and not node.has("number", "sing")):
                value = node.texts(key)[0]
                raise UnsayableError(f"the number of {role} follows from its {key}, {value}")
        habits = self._habits["plural"]
        forward, backward = habits, [reverse(habit) for habit in habits]
        wanted, opposite = (forward, backward) if number == "plur" else (backward, forward)
        habit = next((each for each in wanted if fits(each.conditions, node, {})), None)
        words = node.texts(CONCEPT)
        name = "plural" if number == "plur" else "singular"
        if habit is not None:
            rewrite(node, habit)
        elif "connective" in node or any(fits(each.conditions, node, {}) for each in opposite):
            return
        elif not node.has("number", number):
            raise UnsayableError(f"{role}, {' '.join(words) or 'a pronoun'}, has no {name}")
        frames = [
            frame for word in node.texts(CONCEPT) for frame in self._speaker.words[word].frames
        ]
        numbers = {frame.attributes.get("number") for frame in frames} - {None}
        if numbers and "number" in node and numbers.isdisjoint(_SERVE_AS[number]):
            raise UnsayableError(f"{role}, {words[0]}, has no {name}")

    def flip_polarity(self) -> None:
        """Negate each main clause, or affirm it if it is negative."""
        for clause in self._clauses:
            if negation.is_negative(clause):
                negation.affirm(clause, self._habits)
            else:
                negation.negate(clause, self._habits)

    def free_subjects(self) -> None:
        """Let raising verbs take whatever becomes the subject under them."""
        for clause in self._clauses:
            for verb in verb_chain(clause):
                if not is_raising(verb):
                    break
                verb.pop("theme", None)

    def with_time(
        self, tense: str | None, aspect: str | None, voice: str | None
    ) -> Iterator[MeaningGraph]:
        """The graph in a tense and an aspect, with the aspect on each verb of a chain in turn."""
        if tense is not None:
            self._set_tense(tense)
        numbers = self._graph.numbers()
        chains = [[numbers[verb] for verb in verb_chain(clause)] for clause in self._clauses]
        chains = [
            chain[self._is_future(self._graph.nodes[chain[0]]) :] or chain for chain in chains
        ]
        depths = list(range(max(map(len, chains)) if aspect else 1))
        for depth in reversed(depths) if aspect == "progressive" else depths:
            graph = self._graph.copy()
            for chain in chains if aspect else ():
                for number in chain:
                    graph.nodes[number].pop("aspect", None)
                    graph.nodes[number].pop("posture", None)
                if aspect != "simple":
                    graph.nodes[chain[min(depth, len(chain) - 1)]]["aspect"] = [str(aspect)]
            subjects = {subject_of(clause) for clause in self._clauses}
            context = {"force": [graph.force], "voice": [voice] if voice else []}
            self._check(graph, context | {"subjects": ["several"] * (len(subjects) > 1)})
            yield graph

    def _is_future(self, clause: MeaningNode) -> bool:
        return any(clause.has(CONCEPT, each) for each in self._habits.names(FUTURE))

    def _set_tense(self, tense: str) -> None:
        """Change the main clauses, and the clauses that follow their tense."""
        graph = self._graph
        if graph.force == "command":
            raise UnsayableError("a command has no tense; make it a statement too")
        old = self._clauses[0].texts("tense")
        plain = "present" if tense == FUTURE else tense
        fixed = set()
        for node, (host, key, _) in graph.mentions().items():
            if host in fixed or key == "restriction" or node.has("style", "quote"):
                fixed.add(node)
            elif node in self._clauses or ("tense" in node and node.texts("tense") == old):
                node["tense"] = [plain]
        for clause in self._clauses:
            if tense == FUTURE and not self._is_future(clause):
                put_under(graph, clause, self._habits.names(FUTURE)[0])
            elif tense != FUTURE and self._is_future(clause) and old == ["present"]:
                self._unwrap(clause)

    def _unwrap(self, clause: MeaningNode) -> None:
        """Put the content of an auxiliary in its place."""
        for inner in clause.targets("content")[:1]:
            for auxiliary in self._habits.names(FUTURE):
                clause.discard(CONCEPT, auxiliary)
            for key in ("content", "theme", "quant"):
                clause.pop(key, None)
            for key, values in inner.items():
                clause[key] = values + clause.get(key, [])
            self._graph.nodes.remove(inner)

    def _check(self, graph: MeaningGraph, context: Context) -> None:
        """Refuse what the grammar says makes no sense, such as *gisteren* in the present."""
        for clause in conjuncts(graph.root):
            whole = MeaningNode()
            for verb in verb_chain(clause):
                for key, values in verb.items():
                    whole.setdefault(key, []).extend(values)
            if self._is_future(clause) and clause.has("tense", "present"):
                whole["tense"] = [FUTURE]
            for habit in self._habits["refuse"]:
                if fits(habit.conditions, whole, context):
                    found = {**whole, **context}
                    parts = [
                        value if key == CONCEPT else f"{key} {value}"
                        for key, values in habit.conditions.items()
                        for value in values
                        if value in found.get(key, ())
                    ]
                    raise UnsayableError(f"{' and '.join(parts)} don't go together")
