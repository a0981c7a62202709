"""The derivation of a frame's example sentence, which every item then fills with other words."""

from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import Final, NamedTuple

from pyroaring import FrozenBitMap

from lexdb.core.shapes import Item, Tree
from lexdb.core.symbols import SYMBOLS
from lexdb.core.unifier import Unifier
from lexdb.errors import LexdbError
from lexdb.experiments.items.design import FrameToken, SentenceFrame, WordClass
from lexdb.generator.families import Families
from lexdb.generator.request import Impossible
from lexdb.inflection import analyze, inflect
from lexdb.parser import parse
from lexdb.store.lexicon import Lexicon, store_of
from lexdb.store.outlines import ids_of
from lexdb.store.ranges import union
from lexdb.store.words import read_features
from lexdb.suggestions import did_you_mean

#: So many combinations of alternatives and forms are parsed, and so many readings looked at.
_COMBINATIONS: Final = 64
_READINGS: Final = 40

#: The name of a drawn word, its example's lemma and its class: what conditions share a word by.
WordKey = tuple[str, str, WordClass]


class Vacancy(NamedTuple):
    """A node of an example, with the entries that may take its place."""

    host: int  # the index of its host among the nodes, or -1
    argument: int
    ignored: bytes  # the soft features that the example itself violates here
    position: int  # of its word, or -1
    token: int  # the index of its word in the frame, or -1
    key: WordKey | None  # if it is drawn
    ids: FrozenBitMap


class ExampleParser:
    """Parses the example sentences of frames."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._store = store_of(lexicon)
        self._families = Families.of(self._store)
        self._grammar = grammar = self._families.grammar
        self._masks = b"", SYMBOLS.mask(self._store.grammar.soft), grammar.soft_mask
        self._found: dict[SentenceFrame, list[Vacancy]] = {}

    def regions(self, frame: SentenceFrame, forms: Sequence[str]) -> list[str]:
        """The text of each region, given the form of each token."""
        pieces: dict[str, list[str]] = {region: [] for region in frame.regions}
        last: list[str] = []
        for token, form in zip(frame.tokens, forms, strict=True):
            if last and not form:  # a mark by itself goes with the word before it
                last[-1] += token.before + token.after
            else:
                last = pieces[token.region]
                last.append(token.before + form + token.after)
        first, text = frame.tokens[0].region, self._grammar.orthography.text
        return [text(each, "", name == first) if each else "" for name, each in pieces.items()]

    def sentence(self, regions: Sequence[str]) -> str:
        """The regions as one text."""
        return (" " if self._store.grammar.orthography.spaced else "").join(filter(None, regions))

    def vacancies(self, frame: SentenceFrame) -> list[Vacancy]:
        """The nodes of the example's likeliest reading, each before its arguments."""
        if frame not in self._found:
            self._found[frame] = self._analyse(frame)
        return self._found[frame]

    def forms(self, word: WordClass, lemma: str | None = None) -> list[str]:
        """The forms of a lemma, or of the example, that are most like it but for the features."""
        analyses = analyze(self._lexicon, word.like)
        if not analyses:
            hint = did_you_mean(word.like, self._store.index.keys("phon", word.like[:1]))
            raise LexdbError(f"the lexicon lacks the example {word.like!r}{hint}")
        if not word.features and lemma is None:
            return [word.like]
        forms = []
        for like in analyses:
            stated, name = read_features(like.feats).items(), lemma or like.lemma
            others = inflect(self._lexicon, name, word.features, upos=like.upos, guess=False)
            distances = [len(stated ^ read_features(other.feats).items()) for other in others]
            forms += [others[distances.index(min(distances))].form] if others else []
        return list(dict.fromkeys(forms))

    def _analyse(self, frame: SentenceFrame) -> list[Vacancy]:
        for name in (*frame.uses, *(n for t in frame.tokens if t.word for n in t.word.templates)):
            self._families.made_by(name)  # refuses a name that the lexicon lacks
        options = [self.forms(t.word) if t.word else t.alternatives for t in frame.tokens]
        for token, forms in zip(frame.tokens, options, strict=True):
            if token.word and not forms:
                raise Impossible(f"{token.word.like!r} has no form with {token.word.features}")
        problem = ""
        for combination in islice(product(*options), _COMBINATIONS):
            text = self.sentence(self.regions(frame, combination))
            result = parse(self._lexicon, text, max_readings=_READINGS)
            trees = (self._grammar.tree_of(reading.derivation) for reading in result.readings)
            suited = [
                (self._links(tree), tree, tokens)
                for tree in trees
                if (tokens := _align(tree, frame, combination)) is not None
            ]
            if suited:
                links, tree, tokens = min(suited, key=lambda each: sum(n for *_, n in each[0]))
                return list(self._vacate(frame, tree, links, tokens))
            if result.readings:
                problem = f"no reading of the example {text!r} has its templates and constructions"
            elif not problem:
                unknown = f": the lexicon lacks {', '.join(result.unknown)}" * bool(result.unknown)
                problem = f"the example {text!r} has no parse{unknown}"
        raise Impossible(problem)

    def _links(self, tree: Tree) -> list[tuple[int, int, int]]:
        """Each node's host and argument, and the first mask under which it fits there."""
        nodes, unifier = tree.preorder(), Unifier(b"")
        numbers = {id(node): number for number, node in enumerate(nodes)}
        links = [(-1, 0, 0)] * len(nodes)
        for number, node in enumerate(nodes):
            for argument, child in enumerate(node.children):
                links[numbers[id(child)]] = number, argument, 0
            host, argument, _ = links[number]
            node.instantiate(unifier)
            for relaxed, unifier.ignored in enumerate(self._masks if host >= 0 else ()):
                links[number] = host, argument, relaxed
                if unifier.unify(nodes[host].argument(argument), node.ref):
                    break
            unifier.ignored = b""
        return links

    def _vacate(
        self,
        frame: SentenceFrame,
        tree: Tree,
        links: list[tuple[int, int, int]],
        tokens: dict[int, int],
    ) -> Iterator[Vacancy]:
        for node, (host, argument, relaxed) in zip(tree.preorder(), links, strict=True):
            index = tokens.get(node.start, -1)
            key, ids = None, FrozenBitMap([node.item.id])
            if index >= 0 and (word := (token := frame.tokens[index]).word):
                key = token.name, node.entry.lemma, word._replace(like="", features="")
                ids = self._class(word, node.item)
            elif index >= 0 and len(forms := frame.tokens[index].alternatives) > 1:
                ids = union(self._store.index.word("phon", form) for form in forms)
                ids &= self._shaped_like(node.item, ())
            yield Vacancy(host, argument, self._masks[relaxed], node.start, index, key, ids)

    def _shaped_like(self, item: Item, templates: Sequence[str]) -> FrozenBitMap:
        """The entries that the same rules made, with the same arguments, of any of `templates`."""
        like = item.shape.outline
        return ids_of(
            outline
            for outline in self._store.outlines
            if (outline.rules, outline.arguments) == (like.rules, like.arguments)
            and outline.type == like.type
            and (not templates or any(name in outline.templates for name in templates))
        )

    def _class(self, word: WordClass, example: Item) -> FrozenBitMap:
        index = self._store.index
        ids = self._shaped_like(example, word.templates or example.entry.template.split("+"))
        if word.lemmas:
            ids &= union(index.word("lemma", lemma) for lemma in word.lemmas)
        else:  # a form that the generator avoids will do only where the example is one
            usual = example.id in self._families.drawable or example.shape.outline.weight > 0
            ids &= self._families.drawable if usual else self._families.weighted
        for path, values in word.where:
            ids &= self._stating(path, values)
        return ids - union(index.word("lemma", lemma) for lemma in word.exclude)

    def _stating(self, path: str, values: Sequence[str]) -> FrozenBitMap:
        """The entries with one of the values at a path. A sort stands for all sorts under it."""
        index, grammar = self._store.index, self._store.grammar
        path = f"synsem.{grammar.sort_feature}" if path == "sort" else path
        stated = {str(value): value for value in index.values(path)}
        if not stated:
            raise LexdbError(f"no entry has the feature {path}{did_you_mean(path, index.paths())}")
        sorts = grammar.sorts if path.rpartition(".")[2] == grammar.sort_feature else {}
        for value in values:
            if value not in stated and value not in sorts:
                hint = did_you_mean(value, [*stated, *sorts])
                raise LexdbError(f"no entry has {path}={value}{hint}")
        names = list(values)
        for name in names:
            names += (sort for sort, above in sorts.items() if name in above and sort not in names)
        return union(index.strict(path, stated[name]) for name in names if name in stated)


def _align(tree: Tree, frame: SentenceFrame, forms: Sequence[str]) -> dict[int, int] | None:
    """The token at each word's position; None if the reading is not as the frame asks."""
    nodes = tree.preorder()
    made = {name for node in nodes for name in (*node.entry.templates, *node.entry.rules)}
    words = sorted((node for node in nodes if node.start >= 0), key=lambda node: node.start)
    tokens = {}
    for index, (token, form) in enumerate(zip(frame.tokens, forms, strict=True)):
        word = next((each for each in words if each.item.phon.lower() == form.lower()), None)
        if not _suits(word, token):
            return None
        if word is not None:
            words.remove(word)
            tokens[word.start] = index
    return tokens if made.issuperset(frame.uses) else None


def _suits(word: Tree | None, token: FrameToken) -> bool:
    if word is None:  # such as a part of a multi-word form
        return token.word is None and len(token.alternatives) == 1
    templates = token.word.templates if token.word else ()
    return not templates or any(name in word.entry.templates for name in templates)
