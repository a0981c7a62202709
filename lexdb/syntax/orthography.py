"""How a grammar is written: the one definition that serves both printing and tokenising."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Any, Final

from lexdb.model import CLOSING, OPENING, SEPARATORS, Grammar
from lexdb.store.patterns import Pattern
from lexdb.store.reader import Store
from lexdb.syntax.printing import Marks, Piece, Punctuation, Typesetter
from lexdb.syntax.rewriting import Rewriter
from lexdb.syntax.tokens import DASHES, SHAPING, Tokeniser

_FIRST_WORD: Final = re.compile(r"([^ -]+)[ -]")
QUOTES: Final = frozenset("\"'”’»」』")
_UNSHAPED: Final = str.maketrans("", "", SHAPING)


class Orthography:
    """Prints and tokenises the text of one grammar.

    >>> Orthography(Grammar(capitalise=True)).text(["yes", Punctuation(",", False), "sir"], "!")
    'Yes, sir!'
    """

    def __init__(self, grammar: Grammar) -> None:
        self.conventions = own = grammar.orthography
        self.capitalises = grammar.capitalise
        #: Whether the grammar is for written text. If not, a mark that it lists is a word like any.
        self.prose = grammar.capitalise or any(start.mark for start in grammar.starts)
        final = _signs("".join(start.mark for start in grammar.starts))
        declared = frozenset(own.opening + own.closing + own.separators + own.letters)
        separators = frozenset(SEPARATORS) - declared | frozenset(own.separators)
        opening = frozenset(OPENING) - declared | frozenset(own.opening)
        closing = frozenset(CLOSING) - declared | frozenset(own.closing) | separators
        closing |= final - opening - declared
        self.tokeniser = Tokeniser(
            own,
            [*closing, *opening, *DASHES, *own.marks, *_signs("".join(own.pairs.values()))],
        )
        #: The marks that end a sentence.
        self.final_marks = self.tokeniser.characters(final or ".!?")
        self._marks = Marks(opening, separators, self.final_marks, " " if own.spaced else "")
        #: The marks after which a capital may be that of a sentence.
        self.openers = self.tokeniser.characters([*final, *opening, *DASHES, ".!?:"])
        self.rewriter = Rewriter(own.rewrites)
        self._closing = closing if self.prose else frozenset()
        self._enclitics = frozenset(own.enclitics)
        self._proclitics = frozenset([*own.proclitics, *(frozenset(own.opening) - closing)])
        self._special = self._closing | self._enclitics | self._proclitics | self.rewriter.forms
        self._digraphs = sorted(grammar.capital_digraphs, key=len, reverse=True)
        self._upper = str.maketrans(dict(own.capitals))
        self._lower = str.maketrans({v: k for k, v in own.capitals.items() if len(v) == 1})
        self._elided = Pattern(own.elided) if own.elided else None
        self._unstressed = str.maketrans("", "", own.stress)

    @staticmethod
    def of(store: Store) -> "Orthography":
        """The orthography that all users of a lexicon share."""
        return store.attachment(Orthography, lambda store: Orthography(store.grammar))

    # Printing

    def text(self, pieces: Sequence[Piece], mark: str = "", capital: bool = True) -> str:
        """Print forms and punctuation, with a final mark, and a capital if the grammar has them."""
        if self.conventions.spaced and self._special.isdisjoint(pieces):
            plain: Any = pieces
            try:
                text = " ".join(plain)
            except TypeError:  # there is punctuation
                text = self._join(pieces)
        else:
            text = self._join(pieces)
        if capital and self.capitalises:
            text = self.capitalised(text)
        if self.conventions.pairs:
            text = self.conventions.pairs.get(mark, "") + text
        if text[-2:-1] in self.final_marks and text[-1] in QUOTES and mark in ".。":
            return text
        return text if text.endswith(mark) else text + mark

    def _join(self, pieces: Sequence[Piece]) -> str:
        """Put spaces between forms, and set clitics and punctuation against their neighbours."""
        line = Typesetter(self._marks, self.capitalised if self.capitalises else str)
        end = 0  # of the last contraction
        for at, piece in enumerate(pieces):
            if at < end:
                continue
            if isinstance(piece, Punctuation):
                line.add_punctuation(piece)
            elif piece not in self._special:
                line.add_word(piece)
            elif piece in self._closing:
                line.add_mark(piece)
            else:
                rule = self.rewriter.rule(pieces, at)
                word, forms = (rule.spellings[0], rule.forms) if rule else (piece, (piece,))
                line.add_word(word, piece in self._enclitics, forms[-1] in self._proclitics)
                end = at + len(forms)
        return line.text

    def agree(self, one: str, other: str) -> bool:
        """Whether two texts differ only in typography, stress accents and optional spellings."""
        return self._standard(one) == self._standard(other)

    def _standard(self, text: str) -> str:
        normalise = self.tokeniser.normalise
        text = self._without_stress(" ".join(normalise(text).split()))
        edge = r"(?<!\w){}(?!\w)" if self.conventions.spaced else "{}"
        for _, (usual, *others), _, _ in self.conventions.rewrites:
            for other in others:
                for case in str, self.capitalised:
                    parts = re.split(edge.format(re.escape(case(normalise(other)))), text)
                    text = case(normalise(usual)).join(parts)
        return text

    # Capitals and accents

    def upper(self, text: str) -> str:
        """A text in capitals."""
        return (text.translate(self._upper) if self._upper else text).upper()

    def lower(self, text: str) -> str:
        """A text in small letters."""
        return (text.translate(self._lower) if self._lower else text).lower()

    def capitalised(self, text: str) -> str:
        """A text with a capital for its first letter or digraph, past any marks and elided word."""
        start = 0
        while start < len(text) and not text[start].isalnum():
            word = _FIRST_WORD.match(text, start)
            start = word.end() if word and self.is_elided(word[1]) else start + 1
        end = start + 1
        for digraph in self._digraphs:
            if digraph and text.startswith(digraph, start):
                end = start + len(digraph)
                break
        return text[:start] + self.upper(text[start:end]) + text[end:]

    def is_elided(self, word: str) -> bool:
        """Whether a word at the start of a sentence leaves the capital to the next."""
        return self._elided is not None and self._elided.matches(word)

    def respellings(self, text: str) -> list[str]:
        """The other ways in which a lexicon might spell a typed text, the closest first."""
        lower = self.lower(text)
        cases = [text, self.lower(text[:1]) + text[1:], lower, self.upper(lower[:1]) + lower[1:]]
        cases.append(text.title())
        if not text.isascii():
            cases.insert(1, text.translate(_UNSHAPED))
        spellings = cases.copy()
        if "'" in text:
            spellings += (each.replace("'", "’") for each in cases)
        if self._unstressed and not text.isascii():
            spellings += map(self._without_stress, cases)
        return [each for each in dict.fromkeys(spellings) if each != text]

    def _without_stress(self, text: str) -> str:
        letters = unicodedata.normalize("NFD", text).translate(self._unstressed)
        return unicodedata.normalize("NFC", letters)


def _signs(text: str) -> frozenset[str]:
    """The characters of a text that are punctuation or symbols."""
    return frozenset(each for each in text if unicodedata.category(each)[0] in "PS")
