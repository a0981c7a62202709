"""The kinds of facts about words that a lexicon can hold, for inference."""

from typing import Final, NamedTuple


class Fact(NamedTuple):
    """One fact about a word, which is a concept, a lemma, or a synset of a wordnet.

    A synset is named as in the Open Multilingual Wordnet, with its part of speech last:
    `02084071-n`. A word has it as a `sense`, and synsets have hypernyms and antonyms.
    """

    word: str
    relation: str  # one of RELATIONS or CLASSES
    other: str = ""  # empty for a class
    roles: str = ""  # the word's roles that have another name with the other: "van=agent"

    def __str__(self) -> str:
        return f"{self.relation}: {' '.join(filter(None, (self.word, self.other, self.roles)))}"


#: The labels that an inference problem can be made to have.
LABELS: Final = ("entailment", "contradiction", "neutral")

#: Relations that hold in both directions.
SYMMETRIC: Final = ("synonym", "antonym", "converse")

#: What relates a word to another word, a synset or a sort.
RELATIONS: Final = ("hypernym", *SYMMETRIC, "negation", "object", "sense", "sort")

#: What a word can be. docs/inference.md says what follows from each.
CLASSES: Final = (
    # verbs and adjectives that take a clause
    "factive",
    "implicative",
    "negative_implicative",
    "veridical",
    "preventive",
    # those, and quantifiers and adverbs
    "upward",
    "downward",
    # adjectives
    "subsective",
    "privative",
    "intensional",
    # quantifiers, and what bounds a numeral
    "indefinite",
    "majority",
    "exclusive",
    "at_least",
    "more_than",
    "at_most",
    "fewer_than",
    "exactly",
    # comparison
    "standard",
    "equative",
    # verbs, nouns and prepositions
    "existential",
    "posture",
    "locative",
    "collective",
    "partitive",
    # pronouns and their antecedents
    "anaphoric",
    "male",
    "female",
    "inanimate",
    "plural",
)
