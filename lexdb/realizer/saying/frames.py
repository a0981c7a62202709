"""What a lexicon's entries say of a concept: the roles and attributes that come with it."""

from collections.abc import Iterable
from typing import Final, NamedTuple

from lexdb.cache import Cache, cached_property
from lexdb.core.forms import constant
from lexdb.core.matching import Synonyms, group_synonyms
from lexdb.core.shapes import Item
from lexdb.realizer.signs import Signs
from lexdb.syntax.guessing import Guesser

EVENT: Final = "event"
THING: Final = "thing"
PROPERTY: Final = "property"

#: The roles that only a verb's own entries give it, the likeliest subject first.
CORE_ROLES: Final = ("agent", "theme", "recipient", "predicate")

_CACHED_BYTES: Final = 8 << 20


class Frame(NamedTuple):
    """The literals of some entries, seen from the variable of their concept."""

    kind: str  # EVENT, THING or PROPERTY
    attributes: dict[str, str]
    roles: frozenset[str]
    links: tuple[tuple[str, str, str], ...]  # a relation between the fillers of two roles
    cost: float
    guessed: bool


class Vocabulary:
    """The literals of all entries that one name calls up: a concept, a relation or a constant."""

    def __init__(self, name: str, groups: Iterable[Synonyms]) -> None:
        self.frames: list[Frame] = []
        #: The constants that each attribute may have, and the predicates of two variables.
        self.attributes: dict[str, set[str]] = {}
        self.relations: set[str] = set()
        for group in groups:
            holes, own = group.holes, None
            for predicate, *parts in group.literals:
                key = str(holes[predicate])
                if len(parts) == 1 and key == name:
                    own = parts[0]
                elif len(parts) == 2 and holes[parts[1]] is None:
                    self.relations.add(key)
                elif len(parts) == 2:
                    values = constant(holes[parts[1]]).split("|")
                    self.attributes.setdefault(key, set()).update(values)
            if own is not None:
                self.frames.append(_frame(group, own))
        self.frames.sort(key=lambda frame: frame.cost)


def _frame(group: Synonyms, own: int) -> Frame:
    holes = group.holes
    binary = [(str(holes[each[0]]), *each[1:]) for each in group.literals if len(each) == 3]
    attributes = {k: constant(holes[b]) for k, a, b in binary if a == own and holes[b] is not None}
    roles = {b: key for key, a, b in binary if a == own and holes[b] is None}
    links = tuple((key, roles[a], roles[b]) for key, a, b in binary if a in roles and b in roles)
    kind = THING if "quant" in attributes or "number" in attributes else PROPERTY
    return Frame(
        EVENT if attributes.get("quant") == EVENT else kind,
        attributes,
        frozenset(roles.values()),
        links,
        min(item.cost for item in group.items),
        group.items[0].guessed,
    )


class Vocabularies(Cache[str, Vocabulary]):
    """The vocabulary of each name in one lexicon. Threads may share it."""

    def __init__(self, signs: Signs) -> None:
        super().__init__(
            lambda name: Vocabulary(name, signs.by_concept[name]),
            lambda found: 1000 + 600 * len(found.frames),
            _CACHED_BYTES,
        )
        self._signs = signs
        self._grammar = signs.grammar

    @cached_property
    def common(self) -> Vocabulary:
        """That of the function words."""
        return Vocabulary("", self._signs.function_words)

    def senses(self, lemma: str) -> list[str]:
        """The concepts of a lemma without its fixed expressions, the likeliest first."""
        items = [item for item in self._items("lemma", lemma) if not any(item.shape.mute)]
        items = [item for item in items if item.shape.outline.means_concept]
        return [each for each in _concepts(items) if self[each].frames]

    def concepts_of_form(self, form: str) -> list[str]:
        """The concepts of the entries that are spelt so, the likeliest first."""
        return [each for each in _concepts(self._items("phon", form)) if self[each].frames]

    def paraphrase(self, word: str) -> list[tuple[str, str]]:
        """The attributes of a word that has no concept of its own: *niemand*, *misschien*."""
        groups = group_synonyms(self._items("lemma", word), {})
        for group in sorted(groups, key=lambda each: min(item.cost for item in each.items)):
            holes, literals = group.holes, group.literals
            is_plain = all(len(each) == 3 and holes[each[2]] is not None for each in literals)
            if literals and is_plain and len({each[1] for each in literals}) == 1:
                return [(str(holes[key]), constant(holes[value])) for key, _, value in literals]
        return []

    def named_like(self, form: str, name: str) -> list[Synonyms]:
        """Entries for a name that no pattern of the grammar would guess."""
        borrowed = Guesser.of(self._grammar.store).like(form, name, name)
        return group_synonyms([self._grammar.item(id, r, True) for id, r in borrowed], {})

    def _items(self, kind: str, text: str) -> list[Item]:
        return self._grammar.items_of(self._grammar.store.index.word(kind, text))


def _concepts(items: list[Item]) -> list[str]:
    return list(dict.fromkeys(item.entry.concept for item in sorted(items, key=lambda i: i.cost)))
