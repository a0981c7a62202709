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

    __slots__ = ("_doubtful", "defaults", "given", "guesses", "lookup", "second_choice", "steps")

    def __init__(
        self,
        given: Mapping[str, Forms],
        defaults: Mapping[str, Evaluator],
        lookup: Lookup | None = None,
    ) -> None:
        dict.__init__(self, given)
        self.given = given
        self.defaults = defaults
        self.lookup = lookup
        #: How often a choice was guessed while fields were worked out.
        self.guesses = 0
        self._doubtful: tuple[str, ...] = ()
        #: Whether each guess is to take its second choice.
        self.second_choice = False
        #: How much work its spelling has taken so far.
        self.steps = 0

    def __missing__(self, name: str) -> Forms:
        default, guesses = self.defaults.get(name), self.guesses
        forms = self[name] = () if default is None else default(self, None)
        if self.guesses > guesses and "#" not in name:
            self._doubtful += (name,)
        return forms

    def rivals(self) -> dict[str, Forms]:
        """The fields worked out so far that are guesses, each with its second choice.

        The other fields keep their values, so a form that follows from a guess is no guess itself.
        """
        if not self._doubtful:
            return {}
        named = {name: forms for name, forms in self.items() if "#" not in name}
        trial = Fields(self.given, self.defaults, self.lookup)
        trial.update(named)
        trial.second_choice = True
        others = {name: self.defaults[name](trial, None) for name in self._doubtful}
        return {name: forms for name, forms in others.items() if forms != self[name]}
