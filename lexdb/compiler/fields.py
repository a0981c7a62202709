"""The fields of a lemma: those that it gives, and those that its templates work out."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import TypeAlias

from lexdb.compiler.reading.tree import Forms

Match: TypeAlias = "re.Match[str] | None"
Evaluator: TypeAlias = Callable[["Fields", Match], Forms]
#: Gives the fields of the lemmas that have a template and a word, for the word that asks.
Lookup: TypeAlias = Callable[[str, str, str], Sequence["Fields"]]


class Fields(dict[str, Forms]):
    """The fields of one lemma. Those that it doesn't give are worked out when first asked for.

    A lemma with no `lookup` is taken as it stands: its word is not cut into parts.
    """

    __slots__ = ("defaults", "guessed", "lookup", "second_choice")

    def __init__(
        self,
        given: Mapping[str, Forms],
        defaults: Mapping[str, Evaluator],
        lookup: Lookup | None = None,
    ) -> None:
        dict.__init__(self, given)
        self.defaults = defaults
        self.lookup = lookup
        #: Whether a field that was worked out may have had a second choice.
        self.guessed = False
        #: Whether each guess is to take its second choice.
        self.second_choice = False

    def __missing__(self, name: str) -> Forms:
        default = self.defaults.get(name)
        forms = self[name] = () if default is None else default(self, None)
        return forms

    def rival(self, name: str) -> Forms:
        """What the default of a field comes to if its guesses go the other way.

        The other fields keep their values, so a form that follows from a guess is no guess itself.
        """
        kept = {field: forms for field, forms in self.items() if "#" not in field}
        trial = Fields(kept, self.defaults, self.lookup)
        trial.second_choice = True
        return self.defaults[name](trial, None)
