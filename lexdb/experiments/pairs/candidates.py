"""Candidate number i of a phenomenon, which depends on no other."""

from collections.abc import Iterable, Iterator
from random import Random
from typing import Final

from lexdb.errors import LexdbError
from lexdb.experiments.pairs.edits import edited
from lexdb.experiments.pairs.matching import NamedNodes, matches
from lexdb.experiments.pairs.obstacles import Obstacle
from lexdb.experiments.pairs.pair import Pair
from lexdb.experiments.pairs.rivals import Rival, Rivals
from lexdb.experiments.turns import shuffled
from lexdb.generator.candidates import Candidates
from lexdb.generator.found import Found
from lexdb.generator.request import Impossible, Request
from lexdb.grammar.analysis import analyse
from lexdb.model import Phenomenon
from lexdb.options import name_list
from lexdb.parser import parse
from lexdb.store.lexicon import Lexicon, require_grammar, store_of
from lexdb.suggestions import suggest
from lexdb.syntax.orthography import Orthography

#: How many sentences are generated for one candidate, at most.
_SENTENCES: Final = 25

#: A candidate fails once the generator has given up so often.
_GIVE_UPS: Final = 2


def chosen_phenomena(lexicon: Lexicon, names: str | Iterable[str]) -> tuple[Phenomenon, ...]:
    """The phenomena with these names, or with these as their term; all if there are no names."""
    require_grammar(store_of(lexicon), "make minimal pairs")
    declared = store_of(lexicon).grammar.phenomena
    if not declared:
        raise LexdbError(
            f"{lexicon.path} has no phenomena to make pairs of;"
            " declare one with 'phenomenon' in its grammar, and build it again"
        )
    wanted = name_list(names, "phenomena")
    chosen: set[str] = set()
    for name in wanted:
        found = [each.name for each in declared if each.name == name]
        found = found or [each.name for each in declared if each.term == name]
        if not found:
            known = [text for each in declared for text in (each.name, each.term)]
            listed = ", ".join(each.name for each in declared)
            hint = suggest(name, known, f"it has {listed}")
            raise LexdbError(f"the lexicon has no phenomenon {name!r}; {hint}")
        chosen.update(found)
    return tuple(each for each in declared if each.name in chosen or not wanted)


class PairCandidates:
    """The endless rows of pairs that a lexicon, a request and a seed determine."""

    def __init__(self, lexicon: Lexicon, request: Request, seed: int) -> None:
        store = store_of(lexicon)
        self._lexicon = lexicon
        self._request = request
        self._seed = seed
        self._text = Orthography.of(store).text
        self._phenomena = {each.name: each for each in store.grammar.phenomena}
        self._rivals = Rivals(store)
        self._generators: dict[Request, Candidates | str] = {}

    def candidate(self, name: str, number: int, obstacle: Obstacle | None = None) -> Pair | None:
        """One pair of a phenomenon, or None if its sentences gave none. `obstacle` is told why."""
        phenomenon = self._phenomena[name]
        random = Random(f"{self._seed}/{name}/{number}")
        give_ups = 0
        for _ in range(_SENTENCES):
            generator = self._generator(phenomenon, random)
            if isinstance(generator, str):
                if obstacle:
                    obstacle.no_sentence(generator)
            elif found := generator[int(random.random() * 2**53)]:
                pair = next(self._pairs(found, phenomenon, random), None)
                if pair:
                    result = parse(self._lexicon, pair.bad, max_readings=1)
                    if result.status == "no_parse":
                        return pair
                    if obstacle:
                        obstacle.accepted(pair, result)
                elif obstacle:
                    obstacle.unedited(found.sentence.text, analyse(found.sentence.derivation))
            elif (give_ups := give_ups + 1) == _GIVE_UPS:
                break
        return None

    def obstacle(self, name: str, count: int) -> Obstacle | None:
        """Why none of a phenomenon's first `count` candidates is a pair; None if one is."""
        obstacle = Obstacle(self._phenomena[name])
        is_barren = not any(self.candidate(name, number, obstacle) for number in range(count))
        return obstacle if is_barren else None

    def _generator(self, phenomenon: Phenomenon, random: Random) -> Candidates | str:
        """The sentences that are steered to the phenomenon, or else why there can't be any."""
        request = self._request
        if phenomenon.force and request.force not in (None, phenomenon.force):
            return f"it has 'force {phenomenon.force}'"
        steering = [shuffled(names, random)[0] for names in phenomenon.steering]
        request = request._replace(
            constructions=tuple(dict.fromkeys([*steering, *request.constructions])),
            force=phenomenon.force or request.force,
        )
        if request not in self._generators:
            try:
                self._generators[request] = Candidates(self._lexicon, request, self._seed)
            except Impossible as error:
                self._generators[request] = str(error)
        return self._generators[request]

    def _pairs(self, found: Found, phenomenon: Phenomenon, random: Random) -> Iterator[Pair]:
        """The ways to break a sentence, in a random order, not yet judged by the parser."""
        sentence, order, edit = found.sentence, found.order, phenomenon.edit
        root = analyse(sentence.derivation)
        for match in shuffled(list(matches(root, phenomenon.conditions)), random):
            pieces = order.pieces
            words = match.positions(edit.place) if edit.place else []
            anchor = match.positions(edit.anchor) if edit.anchor else []
            rivals = [Rival("", "")]
            if edit.kind == "change":
                words, rivals = self._changes(match, phenomenon, found)
            for form, path in shuffled(rivals, random):
                if result := edited(pieces, edit, words, anchor, form):
                    yield Pair(
                        good=sentence.text,
                        bad=self._text(result.pieces, found.root.start.mark),
                        phenomenon=phenomenon.name,
                        field=phenomenon.field,
                        term=phenomenon.term,
                        path=phenomenon.path or path,
                        good_words=result.good,
                        bad_words=result.bad,
                        lf=sentence.lf,
                    )

    def _changes(
        self, match: NamedNodes, phenomenon: Phenomenon, found: Found
    ) -> tuple[list[int], list[Rival]]:
        """The position of the word to change, and what it can be changed to."""
        word = match.node(phenomenon.edit.place)
        if word is None or word.position is None:
            return [], []
        derivation, start = found.sentence.derivation, found.root.start.graph
        return [word.position], self._rivals.of(word, phenomenon.edit, derivation, start)
