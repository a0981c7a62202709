"""The words of a sentence that has only fragments, as one dependency tree."""

from lexdb.dependencies.mapping import Mapping
from lexdb.dependencies.tokens import DependencyToken
from lexdb.dependencies.trees import dependency_tree
from lexdb.parser.results import Cover
from lexdb.universal import TAGS


def joined_words(cover: Cover) -> list[DependencyToken]:
    """The words from left to right, each but one attached to another."""
    mapping = Mapping.of(cover.store)
    parts = [
        (dependency_tree(fragment.reading.derivation) if fragment.reading else [])
        or [_lone(fragment.text, link.tag, mapping)]
        for fragment, link in zip(cover.fragments, cover.links, strict=True)
    ]
    roots = [next(word for word in words if word.head is None) for words in parts]
    for root, (_, number, place, relation) in zip(roots, cover.links, strict=True):
        if number is not None:
            words = parts[number]
            head = roots[number] if place is None else words[min(place, len(words) - 1)]
            root.attach(head, relation)
    return [word for words in parts for word in words]


def _lone(form: str, tag: str, mapping: Mapping) -> DependencyToken:
    """A word that is no phrase, with the lemma and the features that the lexicon has for it."""
    tags = (tag,) if tag else tuple(sorted(TAGS))
    if listed := mapping.look_up(form, tags) or mapping.look_up(form.lower(), tags):
        return DependencyToken(form, listed.lemma, listed.tag, listed.features)
    # Which words may be auxiliaries is for the grammar to say.
    return DependencyToken(form, form, "VERB" if tag == "AUX" else tag or "X", {})
