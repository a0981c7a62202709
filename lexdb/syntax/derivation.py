"""What users get back: a sentence, its words, and the tree that it was made from."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from lexdb.core.shapes import Tree
from lexdb.store.entry import Entry, record_of, store_behind

if TYPE_CHECKING:
    from lexdb.semantics.meaning import Meaning


class Word(NamedTuple):
    """A spoken entry. `form` is as the lexicon spells it, and `entry` is its ID.

    A guessed word has the form that was typed, and the ID of the entry that it borrows.
    """

    form: str
    lemma: str
    entry: int
    guessed: bool = False


class Derivation:
    """An entry with the derivation of each of its arguments, in the order of its ARGs.

    `position` is the entry's place among the words of the sentence, or None if it is silent.
    """

    __slots__ = ("_children", "_entry", "_guessed", "_position")

    def __init__(
        self,
        entry: Entry,
        children: tuple["Derivation", ...] = (),
        position: int | None = None,
        guessed: bool = False,
    ) -> None:
        self._entry = entry
        self._children = children
        self._position = position
        self._guessed = guessed

    @property
    def entry(self) -> Entry:
        """The head of this phrase."""
        return self._entry

    @property
    def children(self) -> tuple["Derivation", ...]:
        """The filler of each argument."""
        return self._children

    @property
    def position(self) -> int | None:
        """The index of this entry's word, or None if it is silent."""
        return self._position

    @property
    def guessed(self) -> bool:
        """Whether the word is unknown, and borrows the entry of another."""
        return self._guessed

    @property
    def form(self) -> str:
        """The entry's spelling; empty if it is silent."""
        return self._entry.phon

    def walk(self) -> Iterator["Derivation"]:
        """This derivation and all under it, each before its arguments."""
        stack = [self]
        while stack:
            yield (node := stack.pop())
            stack += reversed(node.children)

    def _key(self) -> tuple[tuple[int, int | None, str], ...]:
        return tuple((node.entry.id, node.position, node.form) for node in self.walk())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Derivation) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def __reduce__(self) -> tuple[Any, ...]:
        # Flat, because pickle would recurse once for each level of the tree.
        nodes = [(n.entry, len(n.children), n.position, n.guessed) for n in self.walk()]
        return from_preorder, (nodes,)

    def __repr__(self) -> str:
        return f"<Derivation of {' '.join(word.form for word in words_of(self))!r}>"

    def __str__(self) -> str:
        from lexdb.syntax.drawing import derivation_text

        return derivation_text(self)

    def _repr_svg_(self) -> str:
        from lexdb.syntax.drawing import derivation_svg

        return derivation_svg(self)


def outline_of(derivation: Derivation) -> Iterator[tuple[int, str, Derivation]]:
    """Each node of a derivation, with its depth and the name of the argument that it fills."""
    stack = [(0, "", derivation)]
    while stack:
        depth, _, node = top = stack.pop()
        yield top
        outline = store_behind(node.entry).outlines[record_of(node.entry).shape]
        named = zip(outline.arguments, node.children, strict=True)
        stack += reversed([(depth + 1, argument.name, child) for argument, child in named])


def words_of(derivation: Derivation) -> tuple[Word, ...]:
    """The spoken entries of a derivation, from left to right."""
    spoken = {node.position: node for node in derivation.walk() if node.position is not None}
    return tuple(
        Word(node.form, node.entry.lemma, node.entry.id, node.guessed)
        for _, node in sorted(spoken.items())
    )


def from_preorder(nodes: Sequence[tuple[Entry, int, int | None, bool]]) -> Derivation:
    """Build a derivation from each node's entry, number of children, position and guess flag."""
    built: list[Derivation] = []
    for entry, count, position, guessed in reversed(nodes):
        children = tuple(built.pop() for _ in range(count))
        built.append(Derivation(entry, children, position, guessed))
    return built[0]


def derivation_of(tree: Tree) -> Derivation:
    """The derivation of a tree whose nodes say where their words start."""
    nodes = tree.preorder()
    starts = sorted([(node.start, index) for index, node in enumerate(nodes) if node.start >= 0])
    return _derivation(nodes, [index for _, index in starts])


def _derivation(nodes: Sequence[Tree], words: Sequence[int]) -> Derivation:
    positions = {index: position for position, index in enumerate(words)}
    return from_preorder(
        [
            (node.item.entry, len(node.children), positions.get(index), node.item.guessed)
            for index, node in enumerate(nodes)
        ]
    )


class Order(NamedTuple):
    """One linearisation of a tree."""

    cost: int  # 0 for the neutral order, and greater the further from it
    nodes: Sequence[Tree]  # the whole tree, each node before its arguments
    words: Sequence[int]  # the index of each node that has a word, from left to right
    pieces: list[Any]  # their forms, with the punctuation between them

    @property
    def spoken(self) -> list[Tree]:
        """The nodes that have a word, from left to right."""
        return [self.nodes[index] for index in self.words]

    def derivation(self) -> Derivation:
        """The tree, with each word's position."""
        return _derivation(self.nodes, self.words)


class Sentence:
    """A text with its logical form, its words and its derivation. `str` gives the text."""

    __slots__ = ("_lf", "_text", "_tree")

    def __init__(self, text: str, lf: str, tree: Order | Derivation) -> None:
        self._text = text
        self._lf = lf
        self._tree = tree  # most callers want only the text, so the derivation waits until asked

    @property
    def text(self) -> str:
        """The sentence as it is printed, with its capital and punctuation."""
        return self._text

    @property
    def lf(self) -> str:
        """The canonical logical form."""
        return self._lf

    @property
    def meaning(self) -> "Meaning":
        """The logical form as a value that can be inspected and changed."""
        from lexdb.semantics.meaning import derived_meaning

        return derived_meaning(self._lf, self.derivation)

    @property
    def sem(self) -> str | None:
        """The root's SEM as NLTK prints it, if the lexicon was built from an .fcfg that has one."""
        from lexdb.semantics.sem import sem_of

        return sem_of(self.derivation)

    @property
    def words(self) -> tuple[Word, ...]:
        """The spoken entries, from left to right."""
        return words_of(self.derivation)

    @property
    def derivation(self) -> Derivation:
        """The tree of entries."""
        tree = self._tree
        if isinstance(tree, Order):
            tree = self._tree = tree.derivation()
        return tree

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sentence) and (self._text, self._lf) == (other._text, other._lf)

    def __hash__(self) -> int:
        return hash((self._text, self._lf))

    def __reduce__(self) -> tuple[Any, ...]:
        return Sentence, (self._text, self._lf, self.derivation)

    def __repr__(self) -> str:
        return f"<Sentence {self._text!r}>"

    def __str__(self) -> str:
        return self._text
