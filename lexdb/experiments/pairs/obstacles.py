"""Why a phenomenon gives no pairs: the furthest that any of its sentences came."""

from lexdb.experiments.pairs.matching import conditions_met
from lexdb.experiments.pairs.pair import Pair
from lexdb.grammar.analysis import Node
from lexdb.model import Condition, Description, Edit, Phenomenon, Trait
from lexdb.parser import Parse


class Obstacle:
    """Keeps the latest stage at which a phenomenon's sentences were stopped. `str` describes it."""

    def __init__(self, phenomenon: Phenomenon) -> None:
        self._phenomenon = phenomenon
        self._stage = -1
        self._reason = ""
        self.no_sentence("the generator gave up")

    def no_sentence(self, cause: str) -> None:
        """Note that the generator had nothing to offer."""
        if self._stage < 0:
            self._reason = f"no sentence was generated for it: {cause}"

    def unedited(self, text: str, root: Node) -> None:
        """Note a good sentence of which no bad one was made."""
        conditions, edit = self._phenomenon.conditions, self._phenomenon.edit
        met = conditions_met(root, conditions)
        statement = _condition(conditions[met]) if met < len(conditions) else _edit(edit)
        self._reach(met, f"no sentence passed '{statement}'; one that got that far is \"{text}\"")

    def accepted(self, pair: Pair, result: Parse) -> None:
        """Note a bad sentence that the parser didn't reject."""
        stage = len(self._phenomenon.conditions) + 1
        if result:
            tree = "".join(f"\n  {line}" for line in str(result.readings[0].derivation).split("\n"))
            self._reach(stage + 1, f'the bad sentence "{pair.bad}" has a parse:{tree}')
        else:
            why = str(result.explanation).replace("\n", "; ")
            self._reach(stage, f'the bad sentence "{pair.bad}" got no verdict: {why}')

    def _reach(self, stage: int, reason: str) -> None:
        if stage > self._stage:
            self._stage, self._reason = stage, reason

    def __str__(self) -> str:
        return f"{self._phenomenon.name}: {self._reason}"


def _condition(condition: Condition) -> str:
    """A condition as a source has it."""
    kind, description = condition.kind, _description(condition.description)
    place, other = ".".join(condition.place), ".".join(condition.other)
    within = f" in {place}" if place else ""
    if kind == "find":
        return f"find {other}{within}: {description}"
    if kind == "before":
        return f"where {place} before {other}"
    if kind == "without":
        return f"without {description}{within}"
    return f"where {place}: {description}" if description else f"where {place}"


def _edit(edit: Edit) -> str:
    """An edit as a source has it."""
    parts = [edit.kind, f'"{edit.text}"' if edit.kind == "insert" else ".".join(edit.place)]
    if edit.features:
        parts += ["in", ", ".join(edit.features)]
    if edit.description:
        parts += ["to", _description(edit.description)]
    if edit.anchor:
        parts += ["after" if edit.after else "before", ".".join(edit.anchor)]
    return " ".join(parts)


def _description(description: Description) -> str:
    return ", ".join(("" if trait.wanted else "not ") + _trait(trait) for trait in description)


def _trait(trait: Trait) -> str:
    if trait.kind == "graph":
        values = (f"{path}: {'|'.join(map(str, atoms))}" for path, atoms in trait.values)
        return f"[{', '.join(values)}]"
    return "|".join(f'"{name}"' if trait.kind == "word" else name for name in trait.names)
