"""Chooses the earlier lexicon that a build starts from."""

import contextlib
from collections.abc import Iterable, Mapping
from typing import Final

from lexdb import user_cache
from lexdb.compiler.compiling import Compiler
from lexdb.compiler.diagnostics import CompileError
from lexdb.compiler.incremental.differences import Differences
from lexdb.compiler.incremental.traces import BuildTrace
from lexdb.compiler.incremental.updates import Update
from lexdb.compiler.reading.sources import FEATURE_GRAMMAR
from lexdb.errors import LexdbError
from lexdb.store import blobs
from lexdb.store.checksum import BUILT_BY
from lexdb.store.earlier import EarlierLexicon, read_trace
from lexdb.store.reader import Store
from lexdb.store.schema import StrPath

#: A smaller lexicon is compiled in full, which takes no longer.
MIN_ENTRIES: Final = 2000


def find_update(compiler: Compiler, paths: Iterable[StrPath]) -> Update | None:
    """The update of one of some files: the sound one whose sources differ least."""
    if any(source.suffix == FEATURE_GRAMMAR for source in compiler.sources.values()):
        return None
    with contextlib.ExitStack() as stack:
        candidates = []
        for path in paths:
            with contextlib.suppress(LexdbError):
                store = Store(path, preload=False)
                stack.callback(store.database.close)
                if store.size >= MIN_ENTRIES and (trace := _usable_trace(store, compiler)):
                    candidates.append((store, trace, store.sources()))
        candidates.sort(key=lambda candidate: _distance(candidate[2], compiler))
        for store, trace, sources in candidates:
            with contextlib.suppress(LexdbError, CompileError):
                differences = Differences(sources, compiler.sources, compiler.columns)
                if not differences.everything:
                    templates = [n for n, d in store.definitions.items() if d.kind == "template"]
                    return Update(compiler, EarlierLexicon(store), differences, trace, templates)
    return None


def _usable_trace(store: Store, compiler: Compiler) -> BuildTrace | None:
    """The trace of a lexicon that the same code has built with the same settings."""
    if store.metadata.get(BUILT_BY) != user_cache.code_digest() or not (found := read_trace(store)):
        return None
    with store.database.distrusting():
        trace: BuildTrace = blobs.conform(found, BuildTrace)
    return trace if trace.settings == compiler.settings else None


def _distance(earlier: Mapping[str, bytes], compiler: Compiler) -> int:
    """About how many bytes of source differ."""
    present = {name: source.data for name, source in compiler.sources.items()}
    pairs = ((earlier.get(name, b""), present.get(name, b"")) for name in {*earlier, *present})
    return sum(abs(len(old) - len(new)) + 1 for old, new in pairs if old != new)
