"""The declarations of each `.lex` file, kept in the user's cache under a digest of its text."""

import contextlib
import hashlib
import io
import os
import pickle
from typing import Any, Final

from lexdb import user_cache
from lexdb.compiler.diagnostics import Diagnostics
from lexdb.compiler.reading import tree
from lexdb.compiler.reading.tree import Declaration

_FOLDER: Final = "sources"
_KEPT: Final = 1000  # files


def parse(text: str, label: str, diagnostics: Diagnostics) -> tuple[Declaration, ...]:
    """The declarations of a source. One with errors or warnings is parsed each time."""
    name = hashlib.sha256((user_cache.code_digest() + text).encode()).hexdigest()[:32]
    home = next(user_cache.folders(), None)
    path = None if home is None else os.path.join(home, _FOLDER, name)
    if path and (found := _load(path, label)) is not None:
        return found
    from lexdb.compiler.reading.reader import read  # slow to import

    before = diagnostics.reported
    declarations = tuple(read(text, label, diagnostics))
    if path and diagnostics.reported == before:
        with contextlib.suppress(OSError, RecursionError):
            _save(path, declarations, label)
    return declarations


def _load(path: str, label: str) -> tuple[Declaration, ...] | None:
    """The declarations in a cache file, with their locations in `label`, if the file is sound."""
    try:
        with open(path, "rb") as file:
            digest, data = file.read(32), file.read()
    except OSError:
        return None
    if hashlib.sha256(data).digest() != digest:
        return None

    with contextlib.suppress(pickle.UnpicklingError):
        declarations: tuple[Declaration, ...] = _Unpickler(data, label).load()
        return declarations
    return None


class _Unpickler(pickle.Unpickler):
    """Makes nothing but a syntax tree, since other users may share the cache."""

    def __init__(self, data: bytes, label: str) -> None:
        super().__init__(io.BytesIO(data))
        self._label = label

    def persistent_load(self, _: Any) -> str:
        return self._label

    def find_class(self, module: str, name: str) -> Any:
        found = vars(tree).get(name)
        if not (isinstance(found, type) and issubclass(found, tuple)):
            raise pickle.UnpicklingError(f"{module}.{name} is no part of a syntax tree")
        return found


def _save(path: str, declarations: tuple[Declaration, ...], label: str) -> None:
    """Keep declarations without their label, as the same text may come under another."""

    class Pickler(pickle.Pickler):
        def persistent_id(self, value: object) -> int | None:
            return 0 if value is label else None

    Pickler(data := io.BytesIO()).dump(declarations)
    folder = os.path.dirname(path)
    os.makedirs(folder, exist_ok=True)
    with open(path, "wb") as file:  # a reader who sees a part of it finds the digest wrong
        file.write(hashlib.sha256(data.getvalue()).digest() + data.getvalue())
    if len(files := [os.path.join(folder, name) for name in os.listdir(folder)]) > _KEPT:
        for old in sorted(files, key=os.path.getmtime)[: _KEPT // 2]:
            os.remove(old)
