"""`lexdb.say`: the best sentence for a meaning, which may be partial."""

from lexdb.errors import LexdbError
from lexdb.realizer.realizing import MAX_LITERALS, realize
from lexdb.realizer.saying.arrangement import Arrangement, Topic
from lexdb.realizer.saying.clauses import conjuncts, main_verb, verb_chain
from lexdb.realizer.saying.frames import CORE_ROLES
from lexdb.realizer.saying.speaker import Speaker, Utterance
from lexdb.realizer.search import kinds_of
from lexdb.realizer.target import UnsayableError, uses_of_tree
from lexdb.semantics.canonical import canonical
from lexdb.semantics.form import Form
from lexdb.semantics.meaning import MeaningSource, graph_of
from lexdb.semantics.nodes import CONCEPT, MeaningGraph, MeaningNode
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.syntax.derivation import Sentence

VOICES = ("active", "passive")
NUMBERS = ("digits", "words")


def say(
    lexicon: Lexicon,
    meaning: MeaningSource,
    *,
    voice: str | None = None,
    topic: str | None = None,
    numbers: str = "digits",
) -> Sentence:
    """The best sentence for a meaning. The grammar fills in what the meaning leaves unsaid.

        >>> lexdb.say(dutch, {"concept": "lezen", "agent": "kind", "theme": "boek"}).text
        'Het kind leest het boek.'

    Args:
        meaning: a `Meaning`, or anything that one is made from.
        voice: "active" or "passive". By default a verb with an agent is active.
        topic: what comes first: a role or preposition of the main clause, or one of its adverbs.
        numbers: "words" to have whole counts spelt out.

    Raises:
        UnsayableError: if there is no sentence. It names the node, the cause and what would do.
    """
    check_choice("voice", voice, (None, *VOICES))
    check_choice("numbers", numbers, NUMBERS)
    store = store_of(lexicon)
    require_grammar(store, "say")
    speaker, graph = Speaker.of(store), graph_of(meaning)
    form = graph if isinstance(graph, Form) else graph.form()
    if len(form.literals) > MAX_LITERALS:
        raise LexdbError(f"can't say a meaning with more than {MAX_LITERALS:,} literals")
    kinds_of(speaker.signs, form.force)
    if isinstance(graph, Form) or ("arg1" in graph.root and uses_of_tree(form, speaker.signs)):
        if voice or topic:
            raise UnsayableError("this meaning has no roles, so it has no voice or topic")
        found = realize(lexicon, canonical(form))
        if (exact := next(found, None)) is None:
            raise UnsayableError(found.explanation or "the search ran out of steps")
        return exact
    graph.sort()
    utterance = Utterance(speaker, speaker.prepare(graph, numbers == "words"))
    is_sound = all(_fits_its_agent(speaker, node) for node in graph.nodes if "agent" in node)
    if is_sound and (sentence := utterance.best(graph, arrange(speaker, graph, voice, topic))):
        return sentence
    if is_sound and (voice or topic) and (sentence := utterance.best(graph, Arrangement())):
        wishes = [f"in the {voice}"] * bool(voice) + [f"with {topic} first"] * bool(topic)
        raise UnsayableError(f"the grammar can't say {sentence.text!r} {' and '.join(wishes)}")
    from lexdb.realizer.saying.explaining import Diagnosis

    raise UnsayableError(Diagnosis(speaker, graph, utterance).cause())


def _fits_its_agent(speaker: Speaker, node: MeaningNode) -> bool:
    """Whether a node has one agent and a word that takes one. A *by*-phrase would hide a slip."""
    frames = [frame for each in node.texts(CONCEPT) for frame in speaker.words[each].frames]
    return len(node["agent"]) == 1 and (not frames or any("agent" in f.roles for f in frames))


def check_choice(option: str, value: object, choices: tuple[str | None, ...]) -> None:
    """Refuse a value that an option doesn't have."""
    if value not in choices:
        listed = " or ".join(repr(each) for each in choices if each is not None)
        raise LexdbError(f"{option} must be {listed}, not {value!r}")


def arrange(
    speaker: Speaker, graph: MeaningGraph, voice: str | None, topic: str | None
) -> Arrangement:
    """The demands that a voice and a topic make on the main clauses of a graph."""
    passive = {}
    if voice is not None:
        if voice == "passive" and not speaker.habits["passive"]:
            raise UnsayableError("the grammar declares no passive under `saying`")
        numbers = graph.numbers()
        for clause in conjuncts(graph.root):
            verb = main_verb(clause)
            word = " ".join(verb.texts(CONCEPT)[:1])
            is_agentless = "agent" not in verb and graph.force != "command"
            if voice == "active" and is_agentless and _may_have_agent(speaker, word, verb):
                raise UnsayableError(f"{word} has no agent to be the subject of an active clause")
            if voice == "passive" and {key for key, _ in verb.relations()} <= {"agent"}:
                raise UnsayableError(f"{word} has no object to be the subject of a passive clause")
            groups = speaker.signs.by_concept[word]
            if voice == "passive" and not any(
                speaker.is_passive(i) for g in groups for i in g.items
            ):
                raise UnsayableError(f"{word} has no passive")
            passive[numbers[verb]] = voice == "passive"
    if topic is not None and graph.force in ("question", "command"):
        raise UnsayableError(f"a {graph.force} has no topic: its own first word must stay first")
    return Arrangement(passive, None if topic is None else find_topic(graph, topic))


def _may_have_agent(speaker: Speaker, concept: str, verb: MeaningNode) -> bool:
    roles = {"agent", *(verb.keys() & CORE_ROLES)}
    return any(roles <= frame.roles for frame in speaker.words[concept].frames)


def find_topic(graph: MeaningGraph, topic: object) -> Topic:
    """The role, dotted path or adverb of the first main clause that a name stands for."""
    clause = conjuncts(graph.root)[0]
    mentions, steps = graph.mentions(), tuple(str(topic).split("."))
    choices: list[str] = []
    for verb in dict.fromkeys([main_verb(clause), *verb_chain(clause), graph.root]):
        nodes = [verb]
        for step in steps:
            nodes = [target for node in nodes for target in node.targets(step)]
        if nodes:
            return Topic((*mentions[verb].path, *steps))
        adverbs = verb.texts(CONCEPT) if len(verb.get(CONCEPT, ())) > 1 else []
        adverbs += verb.texts("focus") + verb.texts("modality")
        if topic in adverbs:
            return Topic((), str(topic))
        choices += [key for key, _ in verb.relations()] + adverbs
    listed = ", ".join(dict.fromkeys(choices)) or "nothing"
    raise UnsayableError(f"the main clause has no {topic!r} to put first; it has {listed}")
