"""What a grammar's annotations say of one entry, and the tokens of its form."""

from functools import lru_cache
from typing import Final, NamedTuple

from lexdb.core.unifier import Unifier
from lexdb.dependencies.tokens import DependencyToken
from lexdb.grammar.analysis import Node
from lexdb.grammar.compiled import CompiledGrammar
from lexdb.model import Annotation, Split
from lexdb.store.annotations import Annotator, Candidates
from lexdb.store.entry import Entry, record_of
from lexdb.store.reader import Store
from lexdb.syntax.orthography import Orthography

_CACHED: Final = 16_384

#: No more entries than this are looked at to tag one word of a multi-word form.
_MOST_ENTRIES: Final = 300

#: Nor are more results than this kept for one set of annotations.
_MOST_RESULTS: Final = 256


class _Tests(NamedTuple):
    """The annotations that may fit a shape, all that they look at, and what they gave for that."""

    candidates: Candidates
    paths: list[tuple[str, ...]]
    words: frozenset[str]
    results: dict[tuple[object, ...], Annotation]


class Mapping:
    """The annotations of one lexicon."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._tokenise = Orthography.of(store).tokeniser.tokenise
        self.grammar = CompiledGrammar.of(store)
        self._of_shape = lru_cache(_CACHED)(self._select)
        self._annotator = Annotator(store.grammar.annotations)
        self._tests: dict[int, _Tests] = {}  # shapes with one list of candidates share them
        self._is_mark = lru_cache(_CACHED)(self._has_no_word)
        self._tags: dict[int, str] = {}
        #: A listed word out of context, with the first of some tags that one of its entries has.
        self.look_up = lru_cache(_CACHED)(self._likeliest)

    @staticmethod
    def of(store: Store) -> "Mapping":
        """The mapping that all users of a lexicon share."""
        return store.attachment(Mapping, Mapping)

    def annotation(self, node: Node) -> Annotation:
        """All that fit a node, as one. Of its heads, attachments and gaps, the first counts."""
        record = record_of(node.entry)
        tests = self._of_shape(record.shape)
        word = node.entry.phon, record.lemma
        values = [node.unifier.value(node.ref, path) for path in tests.paths]
        key = (None if tests.words.isdisjoint(word) else word), *values
        found = tests.results.get(key)
        if found is None:
            numbers = [number for number, rest in tests.candidates if node.fits(rest)]
            found = self._annotator.merged(tuple(numbers))
            if len(tests.results) < _MOST_RESULTS:
                tests.results[key] = found
        return found

    def usual_tag(self, shape: int) -> str:
        """The part of speech of a shape's first entry, out of context."""
        if shape not in self._tags:
            entry = Entry(self._store, self._store.outlines[shape].start)
            node = Node.alone(entry, Unifier(self.grammar.soft_mask))
            self._tags[shape] = self.annotation(node).tag
        return self._tags[shape]

    def tokens(self, entry: Entry, annotation: Annotation) -> list[DependencyToken]:
        """A token for each word of a form, all but one attached. A mark has none as yet."""
        if self._is_mark(entry.phon):
            return []
        whole = _token(entry, annotation)
        forms, lemmas = entry.phon.split(), whole.lemma.split()
        if len(forms) == 1:
            return [whole]
        split = annotation.splits[0] if annotation.splits else Split("fixed")
        first = len(forms) - 1 if split.last else 0
        tokens = []
        for at, form in enumerate(forms):
            lemma = lemmas[at] if len(lemmas) == len(forms) else form
            if at == first and len(lemmas) == 1:
                tokens.append(DependencyToken(form, whole.lemma, whole.tag, whole.features))
            elif split.tags and (like := self.look_up(form, split.tags)):
                tokens.append(DependencyToken(form, like.lemma, like.tag, like.features))
            else:
                tokens.append(
                    DependencyToken(form, lemma, whole.tag, whole.features if at == first else {})
                )
        for token in tokens:
            if token is not tokens[first]:
                token.attach(tokens[first], split.relation)
        return tokens

    def _select(self, shape: int) -> _Tests:
        outline = self._store.outlines[shape]
        candidates = self._annotator.candidates((*outline.templates, *outline.rules))
        if id(candidates) not in self._tests:
            traits = [trait for _, rest in candidates for trait in rest]
            paths = sorted({tuple(path.split(".")) for each in traits for path, _ in each.values})
            words = frozenset(name for each in traits for name in each.names)
            self._tests[id(candidates)] = _Tests(candidates, paths, words, {})
        return self._tests[id(candidates)]

    def _has_no_word(self, form: str) -> bool:
        return all(token.is_punctuation for token in self._tokenise(form))

    def _likeliest(self, form: str, tags: tuple[str, ...]) -> DependencyToken | None:
        ranked = []
        for number in self._store.index.word("phon", form)[:_MOST_ENTRIES]:
            node = Node.alone(Entry(self._store, number), Unifier(self.grammar.soft_mask))
            token = _token(node.entry, self.annotation(node))
            if token.tag in tags:
                weight = node.outline.share * node.outline.weight * record_of(node.entry).weight
                ranked.append(((not weight, tags.index(token.tag), -weight, number), token))
        return min(ranked, key=lambda item: item[0])[1] if ranked else None


def _token(entry: Entry, annotation: Annotation) -> DependencyToken:
    lemma = entry.phon if annotation.lemma == "_" else annotation.lemma or entry.lemma
    return DependencyToken(entry.phon, lemma, annotation.tag, annotation.features)
