"""Problem number i of a phenomenon and a label."""

from collections.abc import Iterable, Sequence
from functools import cache
from random import Random
from typing import Final, NamedTuple, TypeVar

from lexdb.errors import LexdbError
from lexdb.experiments.nli.drawing import Requirements, WordDrawer, requirements_of
from lexdb.experiments.nli.examples import ParsedExample, example_of, reworded
from lexdb.generator.request import Request
from lexdb.generator.task import Task
from lexdb.grammar.analysis import analyse
from lexdb.inference import entails
from lexdb.model import InferencePattern, Trait
from lexdb.options import name_list
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.suggestions import suggest
from lexdb.syntax.derivation import Sentence

T = TypeVar("T")

_ATTEMPTS: Final = 8  # for one candidate


class InferenceProblem(NamedTuple):
    """A premise and a hypothesis, with the label that `entails` proves for them."""

    premise: str
    hypothesis: str
    label: str
    phenomenon: str
    premise_lf: str
    hypothesis_lf: str


def chosen_patterns(lexicon: Lexicon, names: str | Iterable[str]) -> list[InferencePattern]:
    """The patterns with these names; all if there are no names."""
    require_grammar(store_of(lexicon), "make inference problems")
    declared = {each.name: each for each in store_of(lexicon).grammar.inference_patterns}
    if not declared:
        raise LexdbError(
            f"{lexicon.path} has no examples of inference problems;"
            " declare some with 'problems' in its grammar, and build it again"
        )
    wanted = name_list(names, "phenomena")
    for name in wanted:
        if name not in declared:
            hint = suggest(name, declared, f"it has {', '.join(declared)}")
            raise LexdbError(f"the lexicon has no inference phenomenon {name!r}; {hint}")
    return [each for name, each in declared.items() if name in wanted or not wanted]


def labels_of(pattern: InferencePattern) -> list[str]:
    """The labels that a phenomenon has."""
    return sorted(next(iter(pattern.examples.values())))


class ProblemCandidates:
    """The endless rows of problems that a lexicon, a request and a seed determine."""

    def __init__(self, lexicon: Lexicon, request: Request, seed: int) -> None:
        self._lexicon = lexicon
        self._seed = seed
        self._task = Task(lexicon, request)
        self._patterns = {each.name: each for each in chosen_patterns(lexicon, ())}
        self._drawer = WordDrawer(lexicon, request, seed)
        self._example = cache(lambda text, name: example_of(lexicon, text, name))
        self._requirements = cache(self._requirements_of)

    def candidate(self, name: str, label: str, number: int) -> InferenceProblem | None:
        """One problem, or None if a few draws gave none.

        The hypothesis and the words are drawn with no regard to the label.
        """
        pattern, request = self._patterns[name], self._task.request
        random = Random(f"{self._seed}/{name}/{label}/{number}")
        for _ in range(_ATTEMPTS):
            wanted = _any(list(pattern.examples), random)
            given = _any(pattern.examples[wanted][label], random)
            needs = self._requirements(name, wanted)
            chosen = {each[0]: _any(each, random) for each in pattern.varied if each[1:]}
            for concept in request.concepts:
                if free := [each for each in self._places(concept, needs) if each not in chosen]:
                    chosen[_any(free, random)] = concept
            if (concepts := self._drawer.draw(needs, chosen, random)) is None:
                continue
            premise, hypothesis = (
                reworded(self._lexicon, self._example(text, name), concepts, request.tense)
                for text in (given, wanted)
            )
            if not (premise and hypothesis and self._are_wanted(premise, hypothesis)):
                continue
            if entails(self._lexicon, premise.text, hypothesis.text).label == label:
                texts, forms = (premise.text, hypothesis.text), (premise.lf, hypothesis.lf)
                return InferenceProblem(*texts, label, name, *forms)
        return None

    def _requirements_of(self, name: str, hypothesis: str) -> Requirements:
        """What a hypothesis and all its premises ask of the words."""
        pattern = self._patterns[name]
        premises = (text for texts in pattern.examples[hypothesis].values() for text in texts)
        examples: list[ParsedExample] = [
            self._example(text, name) for text in (hypothesis, *premises)
        ]
        return requirements_of(examples, {each[0] for each in pattern.varied})

    def _places(self, concept: str, needs: Requirements) -> list[str]:
        """The varied concepts that one which the caller asks for can replace."""
        templates = {t for entry in self._lexicon.find(concept=concept) for t in entry.templates}
        return [name for name, template in needs.templates.items() if template in templates]

    def _are_wanted(self, premise: Sentence, hypothesis: Sentence) -> bool:
        """Whether the premise meets all the controls, and the hypothesis those that forbid."""
        request = self._task.request
        nodes = [node for each in (premise, hypothesis) for node in each.derivation.walk()]
        if any(node.entry.id not in self._task.allowed for node in nodes):
            return False
        lengths = [len(each.text.split()) for each in (premise, hypothesis)]
        if lengths[0] < request.fewest or max(lengths) > request.most:
            return False
        if request.force and not premise.lf.startswith(f"{request.force}("):
            return False
        entries = [node.entry for node in premise.derivation.walk()]
        words = {text for each in entries for text in (each.concept, each.lemma, each.phon)}
        made = {name for each in entries for name in (*each.templates, *each.rules)}
        if not (words.issuperset(request.concepts) and made.issuperset(request.constructions)):
            return False
        values = tuple((path, (value,)) for path, value in request.features)
        return not values or analyse(premise.derivation).fits((Trait("graph", (), values),))


def _any(items: Sequence[T], random: Random) -> T:
    """One of some items, and the same one in every version of Python."""
    return items[int(random.random() * len(items))]
