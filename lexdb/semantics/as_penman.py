"""A meaning in PENMAN notation, both ways, through the `penman` package (Goodman 2020)."""

import json
import re
from typing import Any, Final
from urllib.parse import unquote

from lexdb.errors import LexdbError
from lexdb.semantics.as_dict import INTEGER, STATEMENT, constant_of, with_force
from lexdb.semantics.canonical import VARIABLE
from lexdb.semantics.form import MAX_LITERALS
from lexdb.semantics.nodes import CONCEPT, MAX_DEPTH, MeaningGraph, MeaningNode, spanning_tree

_SYMBOL: Final = re.compile(r"[^\W\d][\w-]*")
_FRACTION: Final = re.compile(r"-?[0-9]{1,40}\.[0-9]+(e-[0-9]+)?|-?[0-9]e-[0-9]+")
_NOT_IN_ROLE: Final = re.compile(r'[\s"()/:~#%]')
_PIECE: Final = re.compile(r'"(?:[^"\\\n]|\\.)*+"|(?<!\S)#.*|[^\s()"]+|\S')


def _penman() -> Any:
    try:
        import penman
    except ImportError:
        raise LexdbError("PENMAN needs the package penman: pip install 'lexdb[penman]'") from None
    return penman


def open_brackets(text: str) -> int:
    """How many more brackets a text opens than it closes, outside its strings and comments."""
    pieces = _PIECE.findall(text)
    return pieces.count("(") - pieces.count(")")


def read_penman(text: str) -> MeaningGraph:
    """The graph of a PENMAN text. `:name` and `:force` are read as in a dict."""
    penman = _penman()
    _check_brackets(text)
    try:
        decoded = penman.decode(text)
    except penman.DecodeError as error:
        place = f"line {error.lineno}, column {(error.offset or 0) + 1}"
        raise LexdbError(f"PENMAN, {place}: {error.message}") from None
    if decoded.top is None or len(decoded.triples) > MAX_LITERALS:
        raise LexdbError(f"PENMAN: a meaning has a variable, and at most {MAX_LITERALS:,} values")
    nodes = {decoded.top: MeaningNode()}
    defined = set()
    for variable, _, _ in decoded.instances():
        if variable in defined:
            raise LexdbError(f"PENMAN: the variable {variable} has two nodes")
        defined.add(variable)
        nodes.setdefault(variable, MeaningNode())
    for source, role, target in decoded.triples:
        key, node = unquote(role[1:]), nodes.get(source)
        if key == "instance" and target is None:
            continue
        if node is None or not key or target is None:
            raise LexdbError(f"PENMAN: the role {role} of {source} lacks a name or a value")
        if key in ("instance", CONCEPT, "name"):
            if key == "name" and target in nodes:
                raise LexdbError(f'PENMAN: the :name of {source} is a string, as in :name "Ann"')
            node.add(CONCEPT, str(_constant(target, key)))
            if key == "name":
                node.setdefault("quant", ["name"])
        elif (key, target) == ("polarity", "-"):
            node.add(key, "negative")
        else:
            node.add(key, nodes[target] if target in nodes else _constant(target, key))
    return with_force(MeaningGraph(STATEMENT, list(nodes.values())))


def _check_brackets(text: str) -> None:
    """Refuse what the package would pass over, or would run out of stack on."""
    depth, is_closed = 0, False
    for piece in _PIECE.finditer(text):
        if is_closed and not piece[0].startswith("#"):
            raise LexdbError(f"PENMAN: {text[piece.start() :][:20]!r} follows the last bracket")
        depth += (piece[0] == "(") - (piece[0] == ")")
        is_closed = is_closed or (piece[0] == ")" and not depth)
        if depth > MAX_DEPTH:
            raise LexdbError(f"a meaning may be nested at most {MAX_DEPTH} deep")


def _constant(atom: str, key: str) -> str | float:
    value: object = float(atom) if _FRACTION.fullmatch(atom) else atom
    if atom.startswith('"'):
        try:
            value = json.loads(atom, strict=False)
        except ValueError:
            raise LexdbError(f"PENMAN: the string {atom:.40} has a bad escape") from None
    return constant_of(value, (key,))


def write_penman(graph: MeaningGraph, indent: int | None) -> str:
    """The text of a graph, on one line if `indent` is None."""
    penman, tree, names = _penman(), spanning_tree(graph), graph.variables()

    def written(node: MeaningNode) -> tuple[str, list[tuple[str, Any]]]:
        concepts = [_atom(each) for each in node.texts(CONCEPT)]
        branches: list[tuple[str, Any]] = [("/", each) for each in concepts[:1]]
        branches += [(":concept", each) for each in concepts[1:]]
        if node is graph.root and (graph.force != STATEMENT or "force" in node):
            branches.append((":force", _atom(graph.force)))
        for key, value, is_first in tree[node]:
            role = ":" + _NOT_IN_ROLE.sub(lambda m: "%" + m[0].encode().hex("%").upper(), key)
            if isinstance(value, MeaningNode):
                branches.append((role, written(value) if is_first else names[value]))
            elif key != CONCEPT:
                branches.append((role, _atom(value)))
        return names[node], branches

    return str(penman.format(penman.Tree(written(graph.root)), indent=indent))


def _atom(value: str | float) -> str:
    if not isinstance(value, str) or INTEGER.fullmatch(value):
        return str(value)
    if _SYMBOL.fullmatch(value) and not VARIABLE.fullmatch(value):
        return value
    # The package reads line by line, and takes these three for the end of one.
    text = json.dumps(value, ensure_ascii=False)
    return re.sub("[\x85\u2028\u2029]", lambda match: f"\\u{ord(match[0]):04x}", text)


def penman_record(sentence: str, text: str) -> str:
    """A sentence and its PENMAN as an AMR bank has them: a comment, the graph, an empty line."""
    return f"# ::snt {' '.join(sentence.split())}\n{text}\n\n"
