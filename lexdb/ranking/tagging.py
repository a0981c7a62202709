"""The features by which words are tagged from left to right, after Collins (2002)."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Final

from lexdb.universal import TAGS, is_feature

#: What stands in for a word or a tag beyond either end of a sentence.
OUTSIDE: Final = "-"

_DIGITS: Final = re.compile(r"\d+")
_RUN: Final = re.compile(r"(.)\1+")


def universal(tag: str) -> str:
    """The universal part of speech in a tag such as VERB.Fin."""
    return tag.partition(".")[0]


def is_tag(text: str) -> bool:
    """Whether it is a universal part of speech, with or without the value of a feature."""
    upos, dot, value = text.partition(".")
    return upos in TAGS and (not dot or is_feature("Any", value))


def plain(form: str) -> str:
    """A form as features have it: in lower case, with 0 for digits and no spaces."""
    lower = form.lower()
    return lower if lower.isalpha() else "_".join(_DIGITS.sub("0", lower).split())


@lru_cache(4096)
def _outline(form: str) -> str:
    """The kinds of characters in a form, such as Xx-0."""
    kinds = (
        "X" if c.isupper() else "x" if c.isalpha() else "0" if c.isdigit() else c for c in form
    )
    return _RUN.sub(r"\1", "".join(kinds).replace(" ", "_"))[:4]


def tag_words(forms: Sequence[str], choose: Callable[[int, list[str]], str]) -> Iterator[str]:
    """The tag that `choose` gives each word, for its place and its features."""
    words = [OUTSIDE, OUTSIDE, *map(plain, forms), OUTSIDE, OUTSIDE]
    outlines = [OUTSIDE, *map(_outline, forms), OUTSIDE]
    last = before = verb = OUTSIDE
    for at in range(len(forms)):
        far_left, left, word, right, far_right = words[at : at + 5]
        outline = outlines[at + 1]
        features = [
            "any",
            f"word {word}",
            f"end1 {word[-1:]}",
            f"end2 {word[-2:]}",
            f"end3 {word[-3:]}",
            f"end4 {word[-4:]}",
            f"start2 {word[:2]}",
            f"start3 {word[:3]}",
            f"case {outline} {'inside' if at else 'first'}",
            f"cases {outlines[at][:1]} {outline} {outlines[at + 2][:1]}",
            f"tag-1 {last}",
            f"tag-2,tag-1 {before} {last}",
            f"tag-1,word {last} {word}",
            f"tag-1,end2 {last} {word[-2:]}",
            f"verb,end2 {verb} {word[-2:]}",
            f"word-1 {left}",
            f"word-2 {far_left}",
            f"word+1 {right}",
            f"word+2 {far_right}",
            f"end+1 {right[-2:]}",
            f"end2,end+1 {word[-2:]} {right[-1:]}",
            f"word,word+1 {word} {right}",
        ]
        before, last = last, choose(at, features)
        if last.startswith(("VERB", "AUX", "SCONJ", "PRON.Rel")):
            verb = word if last.startswith("AUX") else last
        yield last
