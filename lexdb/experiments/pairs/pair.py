"""A minimal pair, and its record in the fields of BLiMP (Warstadt and others, 2020)."""

from typing import Any, NamedTuple


class Pair(NamedTuple):
    """A good sentence and a bad one that differ in one constraint."""

    good: str
    bad: str
    phenomenon: str
    field: str  # such as morphology or syntax
    term: str  # the group of phenomena
    path: str  # the feature at fault
    good_words: tuple[str, ...]  # the stretch that differs, as the lexicon spells it
    bad_words: tuple[str, ...]
    lf: str  # of the good sentence


def blimp_record(pair: Pair, number: int) -> dict[str, Any]:
    """All the fields that are written of a pair. Those for a prefix are None without one."""
    good, bad = pair.good.split(" "), pair.bad.split(" ")
    differing = [at for at, words in enumerate(zip(good, bad, strict=False)) if len(set(words)) > 1]
    has_prefix = len(pair.good_words) == len(pair.bad_words) == len(differing) == 1
    has_prefix = has_prefix and differing[0] > 0 and len(good) == len(bad)
    return {
        "sentence_good": pair.good,
        "sentence_bad": pair.bad,
        "field": pair.field,
        "linguistics_term": pair.term,
        "UID": pair.phenomenon,
        "simple_LM_method": True,
        "one_prefix_method": has_prefix,
        "two_prefix_method": False,
        "lexically_identical": sorted(pair.good_words) == sorted(pair.bad_words),
        "pairID": str(number),
        "one_prefix_prefix": " ".join(good[: differing[0]]) if has_prefix else None,
        "one_prefix_word_good": pair.good_words[0] if has_prefix else None,
        "one_prefix_word_bad": pair.bad_words[0] if has_prefix else None,
        "path": pair.path,
        "words_good": list(pair.good_words),
        "words_bad": list(pair.bad_words),
        "lf": pair.lf,
    }
