"""Drawing words for a pattern's concepts: words that the generator itself puts together so."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import product
from random import Random
from typing import Final, NamedTuple, TypeAlias

from lexdb.cache import Cache
from lexdb.experiments.nli.examples import ParsedExample
from lexdb.generator.candidates import Candidates
from lexdb.generator.request import Impossible, Request
from lexdb.semantics.form import Form
from lexdb.semantics.permutations import ROLES
from lexdb.semantics.reader import read_form
from lexdb.store.entry import Entry
from lexdb.store.lexicon import Lexicon, store_of

_SENTENCES: Final = 400  # that are searched for the words of one frame
_POOL: Final = 1_500  # modifiers come from so many sentences, which are remembered
_MAX_WORDS: Final = 8


class WordFrame(NamedTuple):
    """A concept with those that depend on it: all that have a role, or one that modifies it."""

    head: str
    dependents: tuple[tuple[str, str], ...] = ()

    @property
    def concepts(self) -> list[str]:
        """The head and the dependents."""
        return [self.head, *(concept for _, concept in self.dependents)]

    @property
    def has_roles(self) -> bool:
        """Whether the head is a verb with its participants."""
        return any(relation in ROLES for relation, _ in self.dependents)


class Requirements(NamedTuple):
    """What the words that replace some concepts must be like."""

    frames: tuple[WordFrame, ...]  # names first, then those with the most concepts
    templates: Mapping[str, str]
    names: frozenset[str]
    quantified: frozenset[str]  # those that must do without a definite article
    spoken: frozenset[str]  # the concepts of all the examples' words


class _Dependencies:
    """The concepts, quantifier and relations of each variable of a form."""

    def __init__(self, form: Form) -> None:
        self.concepts: dict[int, list[str]] = {}
        self.quantifiers: dict[int, str] = {}
        self.links: dict[int, list[tuple[str, int]]] = {}
        for literal in form.literals:
            match literal:
                case str(concept), int(variable):
                    self.concepts.setdefault(variable, []).append(concept)
                case "quant", int(variable), str(quantifier):
                    self.quantifiers[variable] = quantifier
                case str(relation), int(variable), int(other):
                    self.links.setdefault(variable, []).append((relation, other))

    def dependents(self, variable: int) -> list[tuple[str, int]]:
        """Each relation with what it leads to, but for clauses."""
        return [
            (r, x) for r, x in self.links.get(variable, ()) if self.quantifiers.get(x) != "event"
        ]

    def is_definite(self, variable: int) -> bool:
        return self.quantifiers.get(variable) in ("the", "name")


class _Attested(NamedTuple):
    """A generated sentence, with the entry of each concept."""

    form: _Dependencies
    entries: Mapping[str, Entry]


_Steering: TypeAlias = tuple[tuple[str, ...], tuple[str, ...]]  # concepts and constructions


def requirements_of(examples: Sequence[ParsedExample], varied: Collection[str]) -> Requirements:
    """How the varied concepts go together in the examples."""
    entries = [entry for example in examples for entry in example.entries]
    templates = {entry.concept: entry.template for entry in entries if entry.concept in varied}
    frames = [WordFrame(concept) for concept in templates]
    names: set[str] = set()
    quantified: set[str] = set()
    for form in (_Dependencies(example.form) for example in examples):
        for variable, concepts in form.concepts.items():
            names.update(concepts if form.quantifiers.get(variable) == "name" else ())
            quantified.update(() if form.is_definite(variable) else concepts)
            linked = (
                (r, c) for r, x in form.dependents(variable) for c in form.concepts.get(x, ())
            )
            found = sorted(each for each in linked if each[1] in templates)
            parts = [tuple(each for each in found if each[0] in ROLES)]
            parts += [(each,) for each in found if each[0] not in ROLES]
            frames += [WordFrame(c, part) for c in concepts if c in templates for part in parts]
    ordered = sorted(
        dict.fromkeys(frames),
        key=lambda frame: (frame.head not in names, -len(frame.dependents), not frame.has_roles),
    )
    spoken = frozenset(entry.concept for entry in entries)
    return Requirements(tuple(ordered), templates, frozenset(names), frozenset(quantified), spoken)


class WordDrawer:
    """Finds the words of each frame in a generated sentence, so that sorts and weights hold."""

    def __init__(self, lexicon: Lexicon, request: Request, seed: int) -> None:
        self._lexicon = lexicon
        self._seed = seed
        self._request = Request(
            without=request.without,
            vocabulary=request.vocabulary,
            function_words=request.vocabulary is not None,
            max_words=_MAX_WORDS,
            sorts=request.sorts,
            budget=request.budget,
        )
        self._sort_path = f"synsem.{store_of(lexicon).grammar.sort_feature}"
        self._constructions = frozenset(lexicon.info()["construction_names"])
        self._generators = Cache(self._generator, lambda _: 200_000, 20 << 20)
        self._pool = Cache(self._sentence, lambda _: 4_000, 30 << 20)

    def draw(
        self, needs: Requirements, chosen: Mapping[str, str], random: Random
    ) -> dict[str, str] | None:
        """A different concept for each varied one, given those that are chosen already."""
        words: dict[str, Entry] = {}
        for concept in needs.templates.keys() & chosen.keys():
            entries = self._lexicon.find(concept=chosen[concept])
            fitting = (each for each in entries if needs.templates[concept] in each.templates)
            if (entry := next(fitting, None) or next(iter(entries), None)) is None:
                return None
            words[concept] = entry
        done: list[WordFrame] = []
        for frame in needs.frames:
            listed = frame.head in chosen and all(
                each in chosen or each in needs.names for each in frame.concepts
            )
            if not (listed or self._is_settled(frame, done, words)):
                if (more := self._filled(frame, needs, words, random)) is None:
                    return None
                words = more | words
            done.append(frame)
        return {**chosen, **{concept: entry.concept for concept, entry in words.items()}}

    def _is_settled(
        self, frame: WordFrame, done: Sequence[WordFrame], words: Mapping[str, Entry]
    ) -> bool:
        """Whether its words are chosen, and its head has had dependents of their sorts."""
        return all(each in words for each in frame.concepts) and all(
            any(
                relation == r and self._sort(words[concept]) == self._sort(words[c])
                for other in done
                if other.head == frame.head
                for r, c in other.dependents
            )
            for relation, concept in frame.dependents
        )

    def _sort(self, entry: Entry) -> frozenset[object]:
        value = entry.graph.get(self._sort_path) if self._request.sorts else None
        return value if isinstance(value, frozenset) else frozenset([type(value) is str and value])

    def _filled(
        self, frame: WordFrame, needs: Requirements, words: Mapping[str, Entry], random: Random
    ) -> dict[str, Entry] | None:
        concepts = [relation for relation, _ in frame.dependents if relation in needs.spoken]
        if frame.has_roles and frame.head in words:
            concepts.append(words[frame.head].concept)
        templates = [needs.templates[each] for each in frame.concepts if each not in words]
        steering = [each for each in templates[: not concepts] if each in self._constructions]
        request = tuple(concepts), tuple(steering)
        if self._generators[request] is None:
            return None
        taken = {entry.concept for entry in words.values()}
        for _ in range(_SENTENCES):
            if frame.dependents and not frame.has_roles:
                found = self._pool[request, int(random.random() * _POOL)]
            else:
                found = self._sentence((request, int(random.random() * 2**53)))
            for match in self._matches(frame, needs, words, found) if found else ():
                new = [entry.concept for concept, entry in match.items() if concept not in words]
                if len({*new} - taken) == len(new):
                    return match
        return None

    def _sentence(self, which: tuple[_Steering, int]) -> _Attested | None:
        generator = self._generators[which[0]]
        if generator is None or (found := generator[which[1]]) is None:
            return None
        entries = (self._lexicon[word.entry] for word in found.sentence.words)
        form = _Dependencies(read_form(found.sentence.lf))
        return _Attested(form, {entry.concept: entry for entry in entries})

    def _generator(self, steering: _Steering) -> Candidates | None:
        request = self._request._replace(concepts=steering[0], constructions=steering[1])
        try:
            return Candidates(self._lexicon, request, self._seed)
        except Impossible:
            return None

    def _matches(
        self, frame: WordFrame, needs: Requirements, words: Mapping[str, Entry], sentence: _Attested
    ) -> Iterator[dict[str, Entry]]:
        """The words of a sentence that have the frame's relations.

        Where a word is chosen already, any of its sort stands for it.
        """
        form, entries = sentence

        def fits(concept: str, variable: int, entry: Entry) -> bool:
            if concept not in words:
                free = concept not in needs.quantified or not form.is_definite(variable)
                return free and needs.templates[concept] in entry.templates
            if concept == frame.head and frame.has_roles:
                return entry.concept == words[concept].concept
            own, theirs = self._sort(words[concept]), self._sort(entry)
            return not own.isdisjoint(theirs) if concept in needs.names else own == theirs

        def fitting(concept: str, variable: int) -> list[Entry]:
            found = (entries[each] for each in form.concepts.get(variable, ()) if each in entries)
            return [each for each in found if fits(concept, variable, each)]

        for variable in form.concepts:
            heads, own = fitting(frame.head, variable), form.dependents(variable)
            if heads:
                options = [
                    [each for r, x in own if r == relation for each in fitting(concept, x)]
                    for relation, concept in frame.dependents
                ]
                for found in product(heads, *options):
                    yield dict(zip(frame.concepts, found, strict=True))
