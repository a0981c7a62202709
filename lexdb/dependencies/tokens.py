"""The tokens of a dependency tree."""

from collections.abc import Iterator, Mapping


class DependencyToken:
    """A word or a mark. The root has no head."""

    __slots__ = ("contraction", "features", "form", "head", "lemma", "relation", "spaced", "tag")

    def __init__(self, form: str, lemma: str, tag: str, features: Mapping[str, str]) -> None:
        self.form = form
        self.lemma = lemma
        self.tag = tag
        self.features = features
        self.head: DependencyToken | None = None
        self.relation = "root"
        self.spaced = True  # whether a space follows
        self.contraction: tuple[str, int] | None = None  # a spelling of so many words from here

    @property
    def kind(self) -> str:
        """Its relation without any subtype."""
        return self.relation.partition(":")[0]

    def attach(self, head: "DependencyToken", relation: str) -> None:
        """Make it a dependent."""
        self.head, self.relation = head, relation

    def upward(self) -> Iterator["DependencyToken"]:
        """This token and its heads, up to the root."""
        token: DependencyToken | None = self
        while token is not None:
            yield token
            token = token.head
