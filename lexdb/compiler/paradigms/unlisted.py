"""The forms that a template gives to a word that no source lists."""

from lexdb.compiler.compiling import Compiler
from lexdb.compiler.diagnostics import CompileError
from lexdb.compiler.reading.tree import Lemma
from lexdb.compiler.rules.instantiation import Instantiator
from lexdb.core.nodes import SlotValue
from lexdb.model import PHON_SLOT, Annotation, Lexeme, Shape
from lexdb.store.annotations import Annotator, Tagger
from lexdb.store.word_tables import shape_weight
from lexdb.store.words import Listed, WordForm, by_likelihood

#: As a lemma of a user's file, a word is inflected like its last part if that is listed.
_FILE = "unlisted.lex"


def unlisted_forms(compiler: Compiler, word: str, template: str) -> list[Listed]:
    """The forms of a word that has a template and no fields, the likeliest first."""
    use = Lemma(word, (template,), {}, _FILE, 1)
    collector = _Collector(compiler.grammar.annotations, word)
    try:
        structure, fields = compiler.structure(use), compiler.parts.fields(use)
        if all(fields[name] for name in structure.required):
            Instantiator(collector, compiler.book, compiler.diagnostics).instantiate(
                structure, use, fields, _FILE
            )
    except CompileError:
        return []  # the template's spellings refuse this word
    distinct: dict[WordForm, Listed] = {}
    for listed in sorted(collector.found, key=by_likelihood):
        distinct.setdefault(listed.word, listed)
    return list(distinct.values())


class _Collector:
    """Takes the place of a lexicon's writer, and tags each entry."""

    def __init__(self, annotations: tuple[Annotation, ...], lemma: str) -> None:
        self._annotator = Annotator(annotations)
        self._lemma = lemma
        self._shapes: list[tuple[Shape, Tagger]] = []
        self.found: list[Listed] = []

    def add_shape(self, shape: Shape, /) -> int:
        self._shapes.append((shape, Tagger(self._annotator, shape)))
        return len(self._shapes) - 1

    def add_lexeme(self, lexeme: Lexeme, /) -> int:
        return 0

    def add(self, shape: int, lexeme: int, slots: tuple[SlotValue, ...], /) -> None:
        described, tagger = self._shapes[shape]
        if form := str(slots[PHON_SLOT]):
            tag = tagger.tag(slots, self._lemma)
            word = WordForm(form, self._lemma, tag.upos, tag.feats, guessed=True)
            self.found.append(Listed(word, shape_weight(described, tag), tag.partial))
