"""Drawing items: the same words in every condition, each confirmed by the parser."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from random import Random
from typing import Final, NamedTuple

from lexdb.experiments.items.design import Design, DesignCell, FrameToken, label
from lexdb.experiments.items.examples import ExampleParser, WordKey
from lexdb.experiments.items.filling import Choices, Filled, Filler
from lexdb.experiments.items.norms import Norms
from lexdb.experiments.pairs.rivals import Rivals
from lexdb.generator.request import GaveUp, Impossible
from lexdb.grammar.analysis import analyse
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.model import Edit
from lexdb.parser import parse
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.syntax.derivation import derivation_of

#: So many sets of words are tried for one item.
_ATTEMPTS: Final = 150


class Version(NamedTuple):
    """An item in one condition."""

    cell: DesignCell
    sentence: str
    regions: list[str]
    words: dict[str, tuple[str, str]]  # the form and the lemma of each drawn word, by its name
    questions: dict[str, str]  # by their answer


class _Rejected(Exception):
    """These words won't do in a condition. The arguments are its number and the reason."""


class ItemDrawer:
    """Draws the items of one design."""

    def __init__(self, lexicon: Lexicon, design: Design, norms: Norms, questions: bool) -> None:
        store = store_of(lexicon)
        self._lexicon = lexicon
        self._design = design
        self._questions = questions
        self._examples = ExampleParser(lexicon)
        self._grammar = CompiledGrammar.of(store)
        self._filler = Filler(self._grammar, norms, design.matchings)
        self._rivals = Rivals(store)
        self._failures: Counter[str] = Counter()
        self._check_examples()

    def draw(self, seed: str, used: Collection[str], numbers: Sequence[int]) -> list[Version]:
        """An item in the conditions with these numbers, without the lemmas that are `used`."""
        reasons: Counter[tuple[int, str]] = Counter()
        cells = self._design.cells
        for attempt in range(_ATTEMPTS):
            choices = Choices(Random(f"{seed}/{attempt}"), used, self._failures)
            try:
                return self._versions(choices, numbers)
            except _Rejected as rejected:
                reasons[rejected.args] += 1
                self._failures.update(item.entry.lemma for item in choices.words.values())
        # Of what went wrong often, that which came furthest into the item says most.
        often = [reason for reason, count in reasons.items() if 5 * count >= max(reasons.values())]
        order = sorted(numbers, key=self._turn)
        number, reason = max(often, key=lambda each: (order.index(each[0]), reasons[each]))
        passed = [cells[each] for each in order[: order.index(number)]]
        raise GaveUp(self._obstacle(cells[number], passed, reason))

    def _turn(self, number: int) -> tuple[bool, int]:
        """The grammatical conditions go first, and of those the one that constrains most words."""
        cell = self._design.cells[number]
        return not cell.grammatical, -sum(bool(token.word) for token in cell.frame.tokens)

    def _check_examples(self) -> None:
        """Parse every example before any item is drawn."""
        passed, failed = [], []
        for cell in self._design.cells:
            if not cell.grammatical:
                continue
            try:
                for frame in (cell.frame, *(cell.questions.values() if self._questions else ())):
                    self._examples.vacancies(frame)
            except Impossible as problem:
                failed.append((cell, str(problem)))
            else:
                passed.append(cell)
        if failed:
            raise Impossible(f"impossible: {self._obstacle(failed[0][0], passed, failed[0][1])}")

    def _obstacle(self, cell: DesignCell, passed: list[DesignCell], reason: str) -> str:
        """Blame the factors that set a condition apart from the nearest one that works."""
        if not passed:
            return f"the frame is the obstacle; with {label(cell.levels)}, {reason}"
        factors = min((cell.differences(other) for other in passed), key=len)
        named = " with ".join(map(repr, factors))
        return f"the factor {named} is the obstacle; with {label(cell.levels)}, {reason}"

    def _versions(self, choices: Choices, numbers: Sequence[int]) -> list[Version]:
        cells, filled = self._design.cells, {}
        wanted = numbers if all(cells[n].grammatical for n in numbers) else range(len(cells))
        for number in sorted(wanted, key=self._turn):
            if cells[number].grammatical:
                frame = cells[number].frame
                result = self._filler.fill(frame, self._examples.vacancies(frame), choices)
                if result is None:
                    blamed = number if number in numbers else numbers[0]
                    raise _Rejected(blamed, self._shortage(self._filler.stuck, choices))
                filled[number] = result
        versions: dict[int, Version] = {}
        for number in sorted(numbers, key=lambda number: number not in filled):
            version = self._version(number, filled, choices)
            if any(other.sentence == version.sentence for other in versions.values()):
                raise _Rejected(number, "the sentence is the same as in another condition")
            versions[number] = version
        if self._questions:
            choices.used = ()  # a foil may be a word of another item
            for number, version in versions.items():
                version.questions.update(self._ask(number, filled, choices))
        return [versions[number] for number in numbers]

    def _shortage(self, key: WordKey | None, choices: Choices) -> str:
        if key is None:
            return "none of the alternatives fits the words"
        name, _, word = key
        if key in choices.words:
            return f"the word {{{name}}} has no form that fits"
        matched = any(name in each.words for each in self._design.matchings)
        held = " and meets the norms" if word.limits or matched else ""
        hint = "; widen its class, or give it reuse = true" if choices.used else ""
        return f"no word is left for {{{name}}} that fits the sentence{held}{hint}"

    def _twins(self, number: int, filled: Mapping[int, Filled]) -> list[int]:
        """The grammatical conditions, the nearest to one condition first."""
        cells = self._design.cells
        return sorted(filled, key=lambda other: len(cells[number].differences(cells[other])))

    def _version(self, number: int, filled: Mapping[int, Filled], choices: Choices) -> Version:
        cell = self._design.cells[number]
        words = [self._word(number, token, filled) for token in cell.frame.tokens]
        if number in filled:
            words = [
                (form, each[1]) for form, each in zip(filled[number].forms, words, strict=True)
            ]
        regions = self._examples.regions(cell.frame, [form for form, _ in words])
        sentence = self._examples.sentence(regions)
        status = parse(self._lexicon, sentence, max_readings=1).status
        if status != ("parsed" if cell.grammatical else "no_parse"):
            verdict = "accepts" if status == "parsed" else "does not accept"
            kind = "grammatical" if cell.grammatical else "ungrammatical"
            raise _Rejected(number, f"the parser {verdict} what should be {kind}")
        drawn = {t.name: word for t, word in zip(cell.frame.tokens, words, strict=True) if t.word}
        return Version(cell, sentence, regions, drawn, {})

    def _word(
        self, number: int, token: FrameToken, filled: Mapping[int, Filled]
    ) -> tuple[str, str]:
        """A token's form and lemma in the nearest grammatical condition, changed as asked."""
        cells = self._design.cells
        features = cells[number].changes.get(token.name)
        if not token.word and len(token.alternatives) == 1 and features is None:
            return token.name, token.name
        places = [
            (other.word != token.word, filled[twin], index)
            for twin in self._twins(number, filled)
            for index, other in enumerate(cells[twin].frame.tokens)
            if other.name == token.name
            and index in filled[twin].positions
            and (
                other.key == token.key
                or not any(t.key == token.key for t in cells[twin].frame.tokens)
            )
        ]
        if not places:
            raise _Rejected(number, f"{token.name!r} is in no grammatical condition")
        differs, twin, index = min(places, key=lambda place: place[0])
        entry = next(n.entry for n in twin.tree.preorder() if n.start == twin.positions[index])
        forms = [twin.forms[index]]
        if features is not None:
            forms = self._clashing(twin, index, features)
            if len(token.alternatives) > 1:
                forms = [form for form in forms if form in token.alternatives]
        elif differs and token.word:
            forms = self._examples.forms(token.word, entry.lemma)
        if not forms:
            asked = f"clashes in {', '.join(features)}" if features else "has the features"
            raise _Rejected(number, f"no form of {token.name!r} {asked}")
        return forms[0], entry.lemma

    def _clashing(self, twin: Filled, index: int, features: tuple[str, ...]) -> list[str]:
        """The forms that would fit a word's place, if it weren't for some features."""
        derivation = derivation_of(twin.tree)
        root = analyse(derivation, self._grammar.soft)
        word = next(node for node in root.walk() if node.position == twin.positions[index])
        rivals = self._rivals.of(word, Edit("change", features=features), derivation, (None,))
        return [rival.form for rival in rivals]

    def _ask(self, number: int, filled: Mapping[int, Filled], choices: Choices) -> dict[str, str]:
        """The questions of a condition, which are those of the nearest grammatical one."""
        cell, asked = self._design.cells[self._twins(number, filled)[0]], {}
        for answer, frame in cell.questions.items():
            vacancies = self._examples.vacancies(frame)
            if all(each.key in choices.words for each in vacancies if each.key):
                # The words make sense together already, so only the syntax has to fit.
                vacancies = [each._replace(ignored=self._grammar.soft_mask) for each in vacancies]
            result = self._filler.fill(frame, vacancies, choices)
            if result is None:
                raise _Rejected(number, f"the words don't fit the question for {answer!r}")
            asked[answer] = self._examples.sentence(self._examples.regions(frame, result.forms))
        return asked
