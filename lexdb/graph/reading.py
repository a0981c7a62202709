"""Reading the one-line notation and the paper's matrix notation."""

from bisect import bisect_left
from typing import Final, TypeAlias

from lexdb.core.copying import read
from lexdb.core.nodes import (
    LIST,
    TERM,
    Atom,
    Node,
    Nodes,
    children,
    graph_node,
    is_feature,
    leaf_node,
)
from lexdb.core.skeleton import Skeleton
from lexdb.core.unifier import Unifier
from lexdb.errors import LexdbError
from lexdb.graph.operators import BRACES, INFIX, names_variable
from lexdb.graph.outline import is_numbered
from lexdb.graph.tokens import NotationToken, located, tokenize

MAX_TEXT: Final = 1_000_000
_MAX_INTEGER: Final = 2**63 - 1  # what SQLite and msgpack both hold

_Rows: TypeAlias = list[tuple[NotationToken, int]]


def read_nodes(text: str) -> Nodes:
    """The canonical nodes of a graph in either notation."""
    if len(text) > MAX_TEXT:
        raise LexdbError(f"the text of a graph may have {MAX_TEXT:,} characters at most")
    return _GraphReader(text.removeprefix("\ufeff")).read()


class _GraphReader:
    """Builds a tree of nodes, and leaves each `A=value` to the unifier."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._tokens = tokenize(text)
        self._next = 0
        self._nodes: list[Node] = []
        self._variables: dict[str, int] = {}
        self._equations: list[tuple[NotationToken, int, int]] = []

    def read(self) -> Nodes:
        root = self._matrix() if self._peek() == "|" else self._value()
        self._expect("end", "the end of the graph")
        unifier = self._solve(len(self._equations))
        if unifier is not None:
            return read(unifier, root)
        counts = range(1, len(self._equations) + 1)
        tag = self._equations[bisect_left(counts, True, key=lambda n: not self._solve(n))][0]
        raise self._error(tag, f"{tag.text} can't have this value: it has another, or is inside it")

    def _solve(self, count: int) -> Unifier | None:
        """Unify the first so many equations all at once, so that one occurs check will do."""
        equations = self._equations[:count]
        tags = (LIST, *[tag for _, tag, _ in equations])
        values = (LIST, *[value for _, _, value in equations])
        unifier = Unifier()
        unifier.instantiate(Skeleton((*self._nodes, tags, values)))
        return unifier if unifier.unify(len(self._nodes), len(self._nodes) + 1) else None

    def _matrix(self) -> int:
        """Read rows. The bars that open a line say which of the open graphs it continues."""
        graphs: list[tuple[int, _Rows]] = [(self._add(None), [])]
        root = graphs[0][0]
        while self._peek() != "end":
            bar = self._expect("|", "'|'")
            depth = 1
            while self._accept("|"):
                depth += 1
            if depth > len(graphs):
                raise self._error(bar, "this line has more bars than there are open graphs")
            self._close(graphs, depth)
            while True:
                feature = self._feature()
                tags = self._tags()
                if not self._accept("|"):
                    break
                graphs[-1][1].append((feature, self._tagged(tags, inner := self._add(None))))
                graphs.append((inner, []))
            graphs[-1][1].append((feature, self._tagged(tags, self._value())))
            if self._peek() != "end":
                self._expect("newline", "the end of the line")
            while self._accept("newline"):
                pass
        self._close(graphs, 0)
        return root

    def _close(self, graphs: list[tuple[int, _Rows]], depth: int) -> None:
        while len(graphs) > depth:
            position, rows = graphs.pop()
            self._nodes[position] = self._graph(rows)

    def _graph(self, rows: _Rows) -> Node:
        named: dict[str, int] = {}
        arguments: list[int] = []
        for token, value in rows:
            name = token.text.lower()
            if not is_feature(name):
                raise self._error(token, "a feature's name can't be empty or have a dot")
            is_repeatable = name == "arg" and token.kind == "word"
            if name in named or (name == "arg" and arguments and not is_repeatable):
                raise self._error(token, f"the feature {name} is given twice")
            if is_repeatable:
                arguments.append(value)
            else:
                named[name] = value
        if len(arguments) == 1 and is_numbered(self._nodes[arguments[0]]):
            named["arg"] = arguments[0]
        elif arguments:
            named["arg"] = self._add(graph_node({str(n): a for n, a in enumerate(arguments, 1)}))
        return graph_node(named)

    def _feature(self) -> NotationToken:
        if self._peek() not in ("word", "quoted", "integer"):
            raise self._unexpected("a feature")
        token = self._take()
        self._expect(":", "':'")
        return token

    def _tags(self) -> list[NotationToken]:
        tags = []
        while self._peek() == "word" and self._peek(1) == "=":
            tags.append(self._take())
            if not names_variable(tags[-1].text):
                raise self._error(tags[-1], "only a variable goes before '='; a feature takes ':'")
            self._take()
        return tags

    def _tagged(self, tags: list[NotationToken], value: int) -> int:
        self._equations += [(tag, self._variable(tag.text), value) for tag in tags]
        return value

    def _value(self) -> int:
        """Read operands and operators, with a stack so that a long chain needs no recursion."""
        tags = self._tags()
        operands = [self._operand()]
        operators: list[str] = []
        while True:
            priority, side = INFIX.get(self._peek(), (0, "left"))
            while operators and INFIX[operators[-1]][0] >= priority + (side == "right"):
                if side == "none" and INFIX[operators[-1]][0] == priority:
                    raise self._error(self._take(), "this operator needs brackets to be repeated")
                operands[-2:] = [self._add((TERM, operators.pop(), *operands[-2:]))]
            if not priority:
                return self._tagged(tags, operands[0])
            operators.append(self._take().kind)
            operands.append(self._operand())

    def _operand(self) -> int:
        kind = self._peek()
        if kind == "integer" or (kind == "-" and self._peek(1) == "integer"):
            return self._add(self._integer())
        if kind not in ("word", "quoted", "(", "[", "{"):
            raise self._unexpected("a value")
        token = self._take()
        if kind == "(":
            value = self._value()
            self._expect(")", "')'")
            return value
        if kind == "{":
            return self._add((TERM, BRACES, *self._values("}")))
        if kind == "[":
            if self._accept("]"):
                return self._add((LIST,))
            if self._peek(1) == ":":
                return self._add(self._graph(self._rows()))
            return self._add((LIST, *self._values("]")))
        if kind == "word" and names_variable(token.text):
            return self._variable(token.text)
        if not self._accept("("):
            return self._add(token.text)
        arguments = self._values(")")
        if (kind, token.text, len(arguments)) == ("word", "or", 1):
            return self._add(self._choice(token, self._nodes[arguments[0]]))
        return self._add((TERM, token.text, *arguments))

    def _integer(self) -> int:
        sign = -1 if self._accept("-") else 1
        token = self._take()
        if len(token.text) > 19 or int(token.text) > _MAX_INTEGER:
            raise self._error(token, "an integer must fit in 64 bits; quote it to make it an atom")
        return sign * int(token.text)

    def _choice(self, token: NotationToken, listed: Node) -> Node:
        given = [self._nodes[position] for position in children(listed)]
        members: list[Atom] = [member for member in given if isinstance(member, str | int)]
        is_list = isinstance(listed, tuple) and listed[0] == LIST
        if not is_list or not members or len(members) < len(given):
            raise self._error(token, "or takes a list of atoms and integers, as in or([2,3])")
        return leaf_node(frozenset(members))

    def _values(self, closing: str) -> list[int]:
        values = [self._value()]
        while self._accept(","):
            values.append(self._value())
        self._expect(closing, f"',' or '{closing}'")
        return values

    def _rows(self) -> _Rows:
        rows = [(self._feature(), self._value())]
        while self._accept(","):
            rows.append((self._feature(), self._value()))
        self._expect("]", "',' or ']'")
        return rows

    def _variable(self, name: str) -> int:
        if name == "_" or name not in self._variables:
            self._variables[name] = self._add(None)
        return self._variables[name]

    def _add(self, node: Node) -> int:
        self._nodes.append(node)
        return len(self._nodes) - 1

    def _peek(self, ahead: int = 0) -> str:
        return self._tokens[self._next + ahead].kind

    def _take(self) -> NotationToken:
        self._next += 1
        return self._tokens[self._next - 1]

    def _accept(self, kind: str) -> bool:
        is_there = self._peek() == kind
        self._next += is_there
        return is_there

    def _expect(self, kind: str, description: str) -> NotationToken:
        if self._peek() != kind:
            raise self._unexpected(description)
        return self._take()

    def _unexpected(self, description: str) -> LexdbError:
        token = self._tokens[self._next]
        ends = {"end": "the end of the text", "newline": "the end of the line"}
        found = ends.get(token.kind) or repr(token.text[:40])
        return self._error(token, f"expected {description}, but found {found}")

    def _error(self, token: NotationToken, problem: str) -> LexdbError:
        return located(self._text, token.offset, problem)
