"""Other words in an example's derivation, such that agreement holds and the sorts fit."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from random import Random
from typing import Final, NamedTuple

from lexdb.core.shapes import Item, Tree
from lexdb.core.unifier import Unifier
from lexdb.experiments.items.design import Matching, SentenceFrame
from lexdb.experiments.items.examples import Vacancy, WordKey
from lexdb.experiments.items.norms import Norms
from lexdb.grammar.compiled import CompiledGrammar

#: So many words that fit a place are tried, before the search backs up to an earlier place.
_WORDS_A_PLACE: Final = 2

#: One filling tries no more entries than this.
_STEPS: Final = 20_000

#: Of a larger class each draw looks at a random sample of this size.
_SAMPLE: Final = 1_000


class Choices:
    """The words of one item so far.

    `used` has the lemmas that other items have taken, and `failures` says how often each was in
    an item that was rejected.
    """

    def __init__(self, random: Random, used: Collection[str], failures: Counter[str]) -> None:
        self.failures = failures
        self.random = random
        self.used = used
        self.words: dict[WordKey, Item] = {}
        self.forms: dict[tuple[str, str, int], str] = {}  # of the tokens with alternatives


class Filled(NamedTuple):
    """A frame with its words."""

    forms: list[str]  # of each token
    positions: dict[int, int]  # of each token's word in the tree
    tree: Tree


class Filler:
    """Fills vacancies depth first, in one unifier."""

    def __init__(self, grammar: CompiledGrammar, norms: Norms, matchings: Sequence[Matching]):
        self._items = grammar.items
        self._index = grammar.store.index
        self._norms = norms
        self._matchings = matchings
        self._unifier = Unifier(b"")
        self._steps = 0
        #: The last of the drawn words that the latest search came to, and found nothing for.
        self.stuck: WordKey | None = None

    def fill(
        self, frame: SentenceFrame, vacancies: list[Vacancy], choices: Choices
    ) -> Filled | None:
        """Use the words that the item has, and draw and add those that it lacks."""
        self._unifier.clear()
        self._steps, self.stuck = _STEPS, None
        nodes: list[Tree] = []
        trials = [self._trials(frame, vacancies[0], nodes, choices)]
        furthest = -1
        while trials and len(nodes) < len(vacancies):
            if (node := next(trials[-1], None)) is None:
                if vacancies[len(nodes)].key and len(nodes) > furthest:
                    furthest, self.stuck = len(nodes), vacancies[len(nodes)].key
                del trials[-1], nodes[-1:]
            else:
                nodes.append(node)
                if len(nodes) < len(vacancies):
                    trials.append(self._trials(frame, vacancies[len(nodes)], nodes, choices))
        if not nodes:
            return None
        forms, positions = [token.name for token in frame.tokens], {}
        for vacancy, node in zip(vacancies, nodes, strict=True):
            if vacancy.host >= 0:
                nodes[vacancy.host].children.append(node)
            if vacancy.token >= 0:
                positions[vacancy.token] = node.start
                token = frame.tokens[vacancy.token]
                if token.word or len(token.alternatives) > 1:
                    forms[vacancy.token] = choices.forms[token.key] = node.item.phon
        return Filled(forms, positions, nodes[0])

    def _trials(
        self, frame: SentenceFrame, vacancy: Vacancy, nodes: list[Tree], choices: Choices
    ) -> Iterator[Tree]:
        """Each entry that fits a vacancy, left unified until the next is asked for."""
        unifier, key = self._unifier, vacancy.key
        mark, tried = unifier.mark(), 0
        is_new = key is not None and key not in choices.words
        for item in self._candidates(frame, vacancy, choices):
            if (tried == _WORDS_A_PLACE and is_new) or self._steps == 0:
                return
            self._steps -= 1
            node = Tree(item, [], vacancy.position)
            node.instantiate(unifier)
            unifier.ignored = vacancy.ignored
            host = nodes[vacancy.host] if nodes else None
            fits = host is None or unifier.unify(host.argument(vacancy.argument), node.ref)
            unifier.ignored = b""
            if fits and key and is_new:
                if self._meets_norms(key, item, choices):
                    choices.words[key] = item
                    tried += 1
                    yield node
                    del choices.words[key]
            elif fits:
                yield node
            unifier.undo(mark)

    def _candidates(
        self, frame: SentenceFrame, vacancy: Vacancy, choices: Choices
    ) -> Iterator[Item]:
        random, key, ids = choices.random.random, vacancy.key, vacancy.ids
        if key is None:
            earlier = vacancy.token >= 0 and choices.forms.get(frame.tokens[vacancy.token].key)
            items = [self._items[id] for id in ids]
            turns = {form: random() for form in sorted({item.phon for item in items})}
            return iter(sorted(items, key=lambda i: (i.phon != earlier, turns[i.phon], -i.weight)))
        if (word := choices.words.get(key)) is not None:
            items = [self._items[id] for id in ids & self._index.word("lemma", word.entry.lemma)]
            same = [item for item in items if item.entry.source == word.entry.source]
            return iter(sorted(same or items, key=lambda item: -item.weight))
        sample = (
            ids if len(ids) <= _SAMPLE else [ids[int(random() * len(ids))] for _ in range(_SAMPLE)]
        )

        def turn(item: Item) -> float:
            return (
                random()
                * (1 << min(2 * choices.failures[item.entry.lemma], 40))
                / (item.weight or 1)
            )

        items = sorted((self._items[id] for id in sample), key=turn)
        taken = {item.entry.lemma for item in choices.words.values()}
        taken.update(token.name for token in frame.tokens if not token.word)
        used = () if key[2].reuse else choices.used
        return (i for i in items if i.entry.lemma not in taken and i.entry.lemma not in used)

    def _meets_norms(self, key: WordKey, item: Item, choices: Choices) -> bool:
        name, _, word = key
        bounds = list(word.limits)
        for matching in self._matchings:
            others = [i for (n, _, _), i in choices.words.items() if n in matching.words]
            for norm, tolerance in matching.tolerances.items() if name in matching.words else ():
                values = [v for other in others if (v := self._norm(norm, other)) is not None]
                least, most = max(values, default=-1e300), min(values, default=1e300)
                bounds.append((norm, least - tolerance, most + tolerance))
        return all(
            (value := self._norm(norm, item)) is not None and least <= value <= most
            for norm, least, most in bounds
        )

    def _norm(self, name: str, item: Item) -> float | None:
        return self._norms.of(name, item.phon, item.entry.lemma)
