"""A corpus in a folder: numbered shards and a manifest, from which a killed run goes on.

A shard counts once the manifest lists it. Until the corpus is complete each shard has a hidden
companion with its tally and its fingerprints, which a later run would otherwise have lost.
"""

import hashlib
import json
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from itertools import chain, islice
from pathlib import Path
from typing import Any, Final

from lexdb import __version__
from lexdb.corpus.rows import OutputRow, Position, RowSource, Tally
from lexdb.errors import LexdbError
from lexdb.files import remove_debris, try_lock, unlock, writing
from lexdb.generator.selection import fingerprint

MANIFEST: Final = "manifest.json"

#: What Windows leaves in a folder that it has shown. Other systems leave hidden files.
_LITTER: Final = ("desktop.ini", "thumbs.db")


def read_manifest(folder: Path) -> dict[str, Any] | None:
    """The manifest of an earlier run, if there was one."""
    path = folder / MANIFEST
    if not path.exists():
        return None
    manifest = _read_object(path)
    shards = manifest.get("shards")
    if not isinstance(shards, list) or not all(isinstance(shard, dict) for shard in shards):
        raise LexdbError(f"{path} is damaged, or is not the manifest of a corpus")
    return manifest


class Folder:
    """Writes the rows of a source into shards of `size` rows."""

    def __init__(self, path: Path, source: RowSource, size: int) -> None:
        self._path = path
        self._source = source
        self._size = size
        # Through JSON, so that it compares equal to a manifest that was read back.
        self._description = json.loads(json.dumps({**source.description, "shard_size": size}))
        self._shards: list[dict[str, Any]] = []
        self._tally = Tally()

    def write(self, progress: Callable[[int], None]) -> Tally:
        """Write all that is still missing, and return the tally of the whole corpus."""
        self._path.mkdir(parents=True, exist_ok=True)
        with _locked(self._path):
            manifest = self._earlier_manifest()
            listed = manifest["shards"] if manifest else []
            intact = self._intact(listed)
            if not (manifest and len(intact) == len(listed) and self._restore(manifest)):
                if manifest:
                    self._check_version(manifest)
                start = self._resume(intact)
                self._write_manifest(complete=False)
                self._write_shards(start, progress)
                self._write_manifest(complete=True)
            for companion in self._path.glob(".part-*.state"):
                companion.unlink()
            remove_debris(self._path)
        return self._tally

    def _earlier_manifest(self) -> dict[str, Any] | None:
        manifest = read_manifest(self._path)
        if manifest is None:
            names = (name.lower() for name in os.listdir(self._path))
            if any(not name.startswith(".") and name not in _LITTER for name in names):
                raise LexdbError(f"{self._path} is not empty and holds no corpus; choose another")
        elif differences := list(_differences(manifest, self._description)):
            self._check_version(manifest)
            raise LexdbError(
                f"{self._path} holds a corpus that differs in {', '.join(differences)};"
                " choose another folder, or remove this one"
            )
        return manifest

    def _check_version(self, manifest: dict[str, Any]) -> None:
        """Another version may give other records for the same request, so it never adds any."""
        version = manifest.get("lexdb_version")
        if version != __version__:
            maker = f"lexdb {version}" if version else "an earlier version of lexdb"
            raise LexdbError(
                f"{self._path} holds a corpus that was begun by {maker}, whose records may differ"
                " from this version's; finish it with that version, or choose another folder"
            )

    def _intact(self, shards: list[dict[str, Any]]) -> list[dict[str, Any]]:
        """The listed shards up to the first that is missing or was changed."""
        for number, shard in enumerate(shards):
            path = self._shard_path(number)
            if not path.is_file() or _checksum(path) != shard.get("sha256"):
                return shards[:number]
        return shards

    def _restore(self, state: dict[str, Any]) -> bool:
        """Add the tally of a complete manifest or of a shard's companion, if it has a sound one."""
        rows, counts = state.get("records"), state.get("summary")
        sound = (
            type(rows) is int
            and isinstance(counts, dict)
            and all(isinstance(each, dict) for each in counts.values())
            and all(type(n) is int for each in counts.values() for n in each.values())
        )
        if sound:
            self._tally.add(state["records"], state["summary"])
        return sound

    def _resume(self, shards: list[dict[str, Any]]) -> Position:
        following = 0
        fingerprints: list[bytes] = []
        for number, shard in enumerate(shards):
            state = _read_object(self._state_path(number))
            try:
                after, keys = int(state["next"]), [bytes.fromhex(key) for key in state["keys"]]
            except (KeyError, TypeError, ValueError):
                break
            if not self._restore(state):
                break
            following = after
            fingerprints += keys
            self._shards.append(shard)
        return Position(following, fingerprints, self._tally.rows, self._tally.counts)

    def _write_shards(self, start: Position, progress: Callable[[int], None]) -> None:
        progress(self._tally.rows)
        with closing(self._source.rows(start)) as rows:
            for first in rows:
                self._write_shard(chain([first], islice(rows, self._size - 1)), progress)
                self._write_manifest(complete=False)

    def _write_shard(
        self, rows: Iterator[tuple[int, OutputRow]], progress: Callable[[int], None]
    ) -> None:
        number, tally = len(self._shards), Tally()
        path = self._shard_path(number)
        state: dict[str, Any] = {"keys": []}
        with writing(path) as file:
            file.write(self._source.header.encode())
            for state["next"], row in rows:
                file.write(row.text.encode())
                tally.add(1, row.counts)
                if self._source.remembers:
                    state["keys"].append(fingerprint(row.key).hex())
                progress(self._tally.rows + tally.rows)
        _write_object(self._state_path(number), state | _summary(tally))
        self._shards.append({"file": path.name, "records": tally.rows, "sha256": _checksum(path)})
        self._tally.add(tally.rows, tally.counts)

    def _write_manifest(self, *, complete: bool) -> None:
        manifest = {**self._description, "lexdb_version": __version__}
        manifest |= {"complete": complete, "shards": self._shards}
        _write_object(self._path / MANIFEST, manifest | (_summary(self._tally) if complete else {}))

    def _shard_path(self, number: int) -> Path:
        return self._path / f"part-{number:05d}.{self._source.extension}"

    def _state_path(self, number: int) -> Path:
        return self._path / f".part-{number:05d}.state"


def _differences(earlier: dict[str, Any], now: dict[str, Any]) -> Iterator[str]:
    for key, value in now.items():
        if isinstance(value, dict) and isinstance(earlier.get(key), dict):
            yield from _differences(earlier[key], dict.fromkeys(earlier[key]) | value)
        elif earlier.get(key) != value:
            yield key


def _summary(tally: Tally) -> dict[str, Any]:
    counts = {kind: dict(sorted(each.items())) for kind, each in sorted(tally.counts.items())}
    return {"records": tally.rows, "summary": counts}


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _read_object(path: Path) -> dict[str, Any]:
    """The JSON object in a file; an empty one if the file is missing or holds anything else."""
    try:
        data = json.loads(path.read_bytes())
    except (FileNotFoundError, ValueError, RecursionError):
        return {}
    return data if isinstance(data, dict) else {}


def _write_object(path: Path, data: dict[str, Any]) -> None:
    with writing(path) as file:
        file.write(json.dumps(data, indent=1).encode() + b"\n")


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Keep a second run out of the folder, with a lock that ends with the process."""
    if sys.platform == "win32":  # it can't open a folder
        handle = os.open(folder / ".lock", os.O_RDWR | os.O_CREAT)
    else:
        handle = os.open(folder, os.O_RDONLY)
    try:
        if try_lock(handle) is False:
            raise LexdbError(f"another run is writing to {folder}")
        try:
            yield
        finally:
            unlock(handle)
    finally:
        os.close(handle)
