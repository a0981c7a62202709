"""Sets of IDs: bitmaps in memory, and the paper's `start+extra` ranges on disk.

A packed set is a msgpack list, in which n >= 0 skips n IDs and takes one, and -n takes n extra.
A long list is compressed by zstd. Roaring's own serialisation is not used, so a stranger's
bytes never reach its C code.
"""

import threading
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Final

import msgpack
import zstandard
from pyroaring import AbstractBitMap, BitMap, FrozenBitMap

from lexdb.store.blobs import Inflater, decode

NOTHING: Final = FrozenBitMap()

#: IDs are 32 bits wide, and the end of a range must fit too.
MAX_ENTRIES: Final = 2**32 - 1

_SHORT: Final = 400  # bytes that are not worth compressing
_MOST_INFLATION: Final = 32  # so that the work of reading stays in proportion to the file


class _Packers(threading.local):
    """A packer for each thread, since making one takes longer than packing a short list."""

    def __init__(self) -> None:
        self.pack = msgpack.Packer().pack
        self.compress = zstandard.ZstdCompressor().compress


_PACKERS: Final = _Packers()


def ranges_of(ids: AbstractBitMap) -> Iterator[tuple[int, int]]:
    """The longest ranges that make up a set, each as (start, extra)."""
    for first, last in zip(ids - ids.shift(1), ids - ids.shift(-1), strict=True):
        yield first, last - first


def pack_runs(runs: Iterable[int], edges: Sequence[int]) -> bytes:
    """Pack ascending runs, which may touch. Run n has the IDs from `edges[n]` up to the next."""
    steps: list[int] = []
    position = 0
    for run in runs:
        start, stop = edges[run], edges[run + 1]
        if start != position or not steps:
            steps.append(start - position)
            start += 1
        elif steps[-1] < 0:
            start += steps.pop()
        if start < stop:
            steps.append(start - stop)
        position = stop
    return _blob(steps)


def pack_bounds(bounds: Iterable[int]) -> bytes:
    """Pack ascending ranges that don't touch, from the start and the stop of each in turn."""
    steps = []
    position = 0
    pairs = iter(bounds)
    for start, stop in zip(pairs, pairs, strict=True):
        steps.append(start - position)
        if stop - start > 1:
            steps.append(start + 1 - stop)
        position = stop
    return _blob(steps)


def bounds_in(blob: bytes) -> list[int]:
    """The start and the stop of each range in a packed set, in turn. They are not checked."""
    bounds: list[int] = []
    position = 0
    for step in _steps(blob):
        if step >= 0:
            position += step + 1
            bounds += position - 1, position
        else:
            bounds[-1] = position = position - step
    return bounds


def spread(parts: AbstractBitMap, starts: Sequence[int]) -> bytes:
    """The packed IDs in some parts, such as shapes. Part n runs from `starts[n]` to the next."""
    return pack_bounds(map(starts.__getitem__, (parts ^ parts.shift(1)).to_array()))


def pack_ids(ids: Iterable[int]) -> bytes:
    """Pack ascending IDs. For a handful, this is quicker than making a set of them."""
    steps: list[int] = []
    position = 0
    for entry in ids:
        if entry != position or not steps:
            steps.append(entry - position)
        elif steps[-1] < 0:
            steps[-1] -= 1
        else:
            steps.append(-1)
        position = entry + 1
    return _blob(steps)


def _blob(steps: list[int]) -> bytes:
    data: bytes = _PACKERS.pack(steps)
    if len(data) > _SHORT:
        frame = _PACKERS.compress(data)
        if len(frame) < len(data) <= _MOST_INFLATION * len(frame):
            return frame
    return data


def _steps(blob: bytes) -> Any:
    if blob[:4] == zstandard.FRAME_HEADER:
        blob = Inflater().inflate(blob, _MOST_INFLATION * len(blob))
    return decode(blob)


def pack(ids: AbstractBitMap) -> bytes:
    """Pack a set."""
    return pack_bounds((ids ^ ids.shift(1)).to_array())


def unpack(blobs: Iterable[bytes], size: int) -> FrozenBitMap:
    """The union of packed sets of IDs below `size`. Nonsense raises ValueError or TypeError."""
    ids = BitMap()
    starts = []
    for blob in blobs:
        position = 0
        for step in _steps(blob):
            if step >= 0:
                position += step + 1
                starts.append(position - 1)
            elif position - step <= size:
                ids.add_range(position, position - step)
                position -= step
            else:
                raise ValueError("a range runs past the last entry")
        if not position <= size:
            raise ValueError("an ID lies past the last entry")
    ids.update(starts)
    return freeze(ids)


def span(start: int, stop: int) -> FrozenBitMap:
    """The IDs from `start` up to, but without, `stop`."""
    return FrozenBitMap(range(start, stop))


def union(sets: Iterable[AbstractBitMap]) -> FrozenBitMap:
    """The IDs that are in any of the sets."""
    return freeze(BitMap().union(*sets))


def bytes_of(ids: AbstractBitMap) -> int:
    """About how much memory a set takes."""
    # Each container of 65,536 IDs has some overhead besides its content.
    return ids.__sizeof__() + (40 * ((ids.max() - ids.min()) >> 16) if ids else 0) + 200


def freeze(ids: BitMap) -> FrozenBitMap:
    """The compact and unchangeable form of a set."""
    ids.run_optimize()
    return FrozenBitMap(ids)
