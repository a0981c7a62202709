"""Compressed msgpack, and its way back into the model with nothing taken on trust.

What can't be right raises ValueError, which the reader reports as damage.
"""

from collections.abc import Mapping, Sequence
from types import UnionType
from typing import Any, Final, get_args, get_origin

import msgpack
import zstandard

from lexdb.core.decoding import CheckedNode
from lexdb.core.nodes import GRAPH, LIST, OR, SLOT, Node, Nodes
from lexdb.errors import LexdbError
from lexdb.model import MAX_WEIGHT

#: The most bytes that a blob may inflate to.
MAX_GRAPH_BYTES: Final = 1 << 20
MAX_DOCUMENT_BYTES: Final = 32 << 20
MAX_SOURCE_BYTES: Final = 512 << 20  # all the sources together

_HARMLESS_BYTES: Final = 4_096
_TEXTS: Final = tuple[str, ...]
_LEVEL: Final = 9
_DICTIONARY_BYTES: Final = 32 << 10
_SAMPLES: Final = 2_000


def encode(value: object, what: str, limit: int) -> bytes:
    """Serialise a value, or refuse one that couldn't be read back."""
    try:
        data: bytes = msgpack.packb(value)
    except OverflowError:
        raise LexdbError(f"{what} has an integer of more than 64 bits") from None
    if len(data) > limit:
        raise LexdbError(f"{what} takes {len(data):,} bytes; the limit is {limit:,}")
    return data


def decode(data: bytes) -> Any:
    """Read msgpack, with tuples for lists."""
    if len(data) > _HARMLESS_BYTES:
        # msgpack may set room aside for all that a list announces, at each of 1,024 levels.
        # Skipping over the data first shows that the items are there, and allocates nothing.
        skipper = msgpack.Unpacker(max_buffer_size=len(data))
        skipper.feed(data)
        try:
            skipper.skip()
        except msgpack.OutOfData:
            raise ValueError("a blob ends too early") from None
    return msgpack.unpackb(data, use_list=False)


def train(samples: Sequence[bytes]) -> bytes:
    """A dictionary that helps to compress the samples; an empty one if they are few."""
    if sum(map(len, samples)) < 4 * _DICTIONARY_BYTES:
        return b""
    chosen: list[Any] = list(samples[:: len(samples) // _SAMPLES + 1])
    try:
        return zstandard.train_dictionary(
            _DICTIONARY_BYTES, chosen, k=400, d=8, level=_LEVEL
        ).as_bytes()
    except zstandard.ZstdError:  # too few samples, however large
        return b""


def compressor(dictionary: bytes = b"") -> zstandard.ZstdCompressor:
    """A compressor for one thread. Its frames state their size and end in a checksum."""
    return zstandard.ZstdCompressor(
        level=_LEVEL, dict_data=_dictionary(dictionary), write_checksum=True, write_dict_id=False
    )


class Inflater:
    """Decompresses frames for one thread at a time."""

    def __init__(self, dictionary: bytes = b"") -> None:
        try:
            self._decompress = zstandard.ZstdDecompressor(_dictionary(dictionary)).decompress
        except zstandard.ZstdError as error:
            raise ValueError(error) from None

    def inflate(self, frame: bytes, limit: int) -> bytes:
        """The content of a frame, if it is no more than `limit` bytes."""
        try:
            # zstandard ignores its own max_output_size when the frame states a size.
            if not 0 <= zstandard.frame_content_size(frame) <= limit:
                raise ValueError(f"a blob would inflate to more than {limit:,} bytes")
            return self._decompress(frame)
        except zstandard.ZstdError as error:
            raise ValueError(error) from None


def _dictionary(data: bytes) -> zstandard.ZstdCompressionDict | None:
    return zstandard.ZstdCompressionDict(data) if data else None


def conform(value: Any, kind: Any) -> Any:
    """Rebuild a decoded value as one of the model's types, checking all of it."""
    if kind is str or kind is int or kind is bool or kind is type(None):
        if type(value) is kind:
            return value
    elif kind is float:
        if type(value) in (int, float) and 0 <= value <= MAX_WEIGHT:
            return float(value)
    elif type(value) is tuple and kind == _TEXTS and set(map(type, value)) <= {str}:
        return value  # the commonest case, without a call for each item
    elif kind == Nodes:
        return sound_nodes(value)
    elif isinstance(kind, UnionType):
        if type(value) in get_args(kind):
            return value
    elif get_origin(kind) is Mapping:
        if type(value) is dict:
            keys, values = get_args(kind)
            return {conform(key, keys): conform(item, values) for key, item in value.items()}
    elif type(value) is tuple:
        if get_origin(kind) is not tuple:
            return kind(*map(conform, value, kind.__annotations__.values()))
        kinds = get_args(kind)
        if kinds[-1] is ...:
            return tuple([conform(item, kinds[0]) for item in value])
        if len(value) == len(kinds):
            return tuple(map(conform, value, kinds))
    raise ValueError(f"a {type(value).__name__} stands where it doesn't belong")


def sound_nodes(nodes: Any) -> Nodes:
    """Check that decoded nodes are a graph with no cycle and no slots."""
    if type(nodes) is not tuple or not nodes:
        raise ValueError("a graph has no nodes")
    checked = [CheckedNode(node, 0) for node in nodes]
    # Children precede their parents, except the root's, and so there is no cycle.
    if any(each.width or each.reach >= (at or len(nodes)) for at, each in enumerate(checked)):
        raise ValueError("a graph is malformed")
    return tuple([each.node for each in checked])


def children_first(nodes: Nodes) -> Nodes:
    """Renumber a graph in the order of the file: the root, then children before their parents."""
    result: list[Node] = [None]
    moved: dict[int, int] = {}
    stack = [0]
    while stack:
        here = stack.pop()
        if here in moved:
            continue
        node = nodes[here]
        if type(node) is tuple and node[0] != OR and node[0] != SLOT:
            places = slice(1 if node[0] == LIST else 2, None, 2 if node[0] == GRAPH else 1)
            waiting = [child for child in node[places] if child not in moved]
            if waiting:
                stack.append(here)
                stack += reversed(waiting)
                continue
            parts = list(node)
            parts[places] = [moved[child] for child in node[places]]
            node = tuple(parts)
        moved[here] = len(result)
        result.append(node)
    result[0] = result.pop()
    return tuple(result)
