"""Finds the entries whose meaning falls apart, because its pieces share no variable."""

from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from lexdb.compiler.checks.fillers import FillerIndex
from lexdb.compiler.checks.survey import Surveyed
from lexdb.core.nodes import GRAPH, SLOT, TERM, children
from lexdb.syntax.stated import node_at

_NOT_THE_SIGN: Final = frozenset({"arg", "slf", "order"})


class LoosePiece(NamedTuple):
    """A literal or an argument that nothing ties to the rest of its entry's meaning."""

    kind: str  # "literal" or "argument"
    name: str  # that of the argument, or the predicate; empty if a field gives the predicate


class Connections:
    """Follows the variables in the meanings of some shapes."""

    def __init__(self, shapes: Sequence[Surveyed], fillers: FillerIndex) -> None:
        self._fillers = fillers
        #: The features on the way to a variable of some meaning. Sharing `number` ties nothing.
        self._carriers = {"synsem", "index"}
        for surveyed in shapes:
            variables = {variable for _, held in _literals(surveyed) for variable in held}
            starts = [0, *map(surveyed.argument, range(len(surveyed.shape.arguments)))]
            for start in starts if variables else ():
                for path, position in surveyed.walk(start, _NOT_THE_SIGN):
                    if position in variables:
                        self._carriers.update(path)

    def loose(self, surveyed: Surveyed) -> Iterator[LoosePiece]:
        """A piece from each part of a shape's meaning that is apart from the main one."""
        literals = [
            (LoosePiece("literal", name), held) for name, held in _literals(surveyed) if held
        ]
        arguments = {
            LoosePiece("argument", argument.name): surveyed.argument(number)
            for number, argument in enumerate(surveyed.shape.arguments)
            if not argument.mute
        }
        own = self._links(surveyed, 0)
        pieces = [*literals, *((each, self._links(surveyed, at)) for each, at in arguments.items())]
        parts: list[tuple[list[LoosePiece | None], set[int]]] = [([None], own)]
        for piece, links in pieces:
            joined = [part for part in parts if part[1] & links]
            parts = [part for part in parts if not part[1] & links]
            members = [member for part in joined for member in part[0]]
            parts.append(([*members, piece], links.union(*(part[1] for part in joined))))
        # The main part has the entry's own variable. If it has none, any one part will do.
        meant = [
            (None in members, said)
            for members, _ in parts
            if (said := [m for m in members if m and self._says(m, surveyed, arguments)])
        ]
        meant.sort(key=lambda part: not part[0])
        has_own_index = len(own) > 2
        for is_main, said in meant[0 if has_own_index else 1 :]:
            if not is_main:
                yield said[0]

    def _says(
        self, piece: LoosePiece, surveyed: Surveyed, arguments: dict[LoosePiece, int]
    ) -> bool:
        """Whether a piece is sure to mean something, as an argument such as a particle is not."""
        if piece.kind == "literal":
            return True
        fillers = self._fillers.fillers(self._fillers.demands(surveyed, arguments[piece]))
        return bool(fillers) and all(any(_literals(filler)) for filler in fillers)

    def _links(self, surveyed: Surveyed, start: int) -> set[int]:
        """The nodes of a sign that can tie its meaning to another."""
        nodes = surveyed.shape.nodes
        return {
            position
            for path, position in surveyed.walk(start, _NOT_THE_SIGN)
            if (not path or path[-1] in self._carriers)
            and ((node := nodes[position]) is None or (type(node) is tuple and node[0] == GRAPH))
        }


def _literals(surveyed: Surveyed) -> Iterator[tuple[str, set[int]]]:
    """The predicate and the variables of each literal."""
    nodes = surveyed.shape.nodes
    for position in children(node_at(nodes, ("slf", "body"))):
        literal = nodes[position]
        if type(literal) is tuple and len(literal) == 4 and literal[:2] == (TERM, "~"):
            predicate = nodes[literal[2]]
            name = "" if type(predicate) is tuple and predicate[0] == SLOT else str(predicate)
            yield name, {each for each in children(nodes[literal[3]]) if nodes[each] is None}
