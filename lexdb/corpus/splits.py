"""`lexdb.write_splits`: a data set with a generalisation split, its manifest and its card."""

import json
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from hashlib import sha256
from pathlib import Path
from typing import Any, BinaryIO, Final

import lexdb
from lexdb.errors import LexdbError
from lexdb.experiments.splits import Example, SplitSampler
from lexdb.files import write_text, writing
from lexdb.generator.request import Request, check_controls, check_count
from lexdb.generator.stream import settle_seed
from lexdb.store.lexicon import Lexicon, require_grammar, store_of

_MANIFEST: Final = "manifest.json"
_SPLITS: Final = ("train", "dev", "test", "generalisation")


def write_splits(
    lexicon: Lexicon,
    folder: str | os.PathLike[str],
    hold_out: str | Iterable[str],
    n: int = 1000,
    *,
    test_size: int | None = None,
    exposure: int | None = None,
    seed: int | None = None,
    **controls: Any,
) -> dict[str, Any]:
    """Write train, dev, test and generalisation sets as JSON Lines, and return their manifest.

    Args:
        hold_out: what only the generalisation set has: placements such as "subject:pp", and
            depths such as "complement=3..5".
        n: the size of the training set.
        test_size: that of dev, of test, and of each case of generalisation. Default: n / 10.
        exposure: for each case, how many training sentences are steered to show its word or
            phrase in another position, or less deeply. Default: n / 20.
        controls: those of `generate`, which hold for all sets.
    """
    check_count(n, "n", least=1)
    test_size = max(n // 10, 1) if test_size is None else test_size
    check_count(test_size, "the test size", least=1)
    check_controls(controls, "write_splits")
    require_grammar(store_of(lexicon), "generate")
    cases = Request.checked(forbid=hold_out).forbid
    if not cases:
        raise LexdbError("nothing is held out; give a case such as subject:pp or complement=3..5")
    exposure = min(max(n // 20, 1), n // len(cases)) if exposure is None else exposure
    check_count(exposure, "the exposure", least=0)
    if exposure * len(cases) > n:
        raise LexdbError(f"{exposure:,} sentences for each case don't fit in a set of {n:,}")
    request, seed, path = Request.checked(**controls), settle_seed(seed), Path(folder)
    splitter = SplitSampler(lexicon, request, cases, seed)
    sets = {  # the set that is likeliest to fail goes first
        "generalisation": splitter.generalisation(test_size),
        "train": splitter.in_distribution(n, exposure),
        "dev": splitter.in_distribution(test_size, exposure * test_size // n),
        "test": splitter.in_distribution(test_size, exposure * test_size // n),
    }
    _prepare(path)
    with ExitStack() as files:  # no file of an earlier run is replaced until all are complete
        written = {
            name: _pour(rows, files.enter_context(writing(path / f"{name}.jsonl")), cases)
            for name, rows in sets.items()
        }
    sizes = {"n": n, "test_size": test_size, "exposure": exposure}
    manifest = {
        "command": "splits",
        "lexdb_version": lexdb.__version__,
        "lexicon_checksum": lexicon.info()["checksum"],
        "seed": seed,
        "hold_out": list(cases),
        "options": sizes | request._asdict(),
        "splits": {name: {"file": f"{name}.jsonl", **written[name]} for name in _SPLITS},
    }
    write_text(path / "README.md", _card(cases))
    write_text(path / _MANIFEST, json.dumps(manifest, ensure_ascii=False, indent=2) + "\n")
    return manifest


def _prepare(folder: Path) -> None:
    """Make the folder. One that has other things than an earlier run of this kind is refused."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if not any(name[0] != "." for name in os.listdir(folder)):
            return
    except OSError as error:
        raise LexdbError(f"can't write {folder}: {error.strerror}") from None
    try:
        is_ours = json.loads((folder / _MANIFEST).read_bytes())["command"] == "splits"
    except (OSError, ValueError, LookupError, TypeError):
        is_ours = False
    if not is_ours:
        raise LexdbError(f"{folder} has other files; give an empty or a new folder")


def _pour(
    rows: Iterator[tuple[Example, list[str]]], file: BinaryIO, cases: Iterable[str]
) -> dict[str, Any]:
    """Write a set, and count its sentences and the held-out cases that they show."""
    digest, sentences, shown = sha256(), 0, Counter(dict.fromkeys(cases, 0))
    for example, found in rows:
        line = (json.dumps(example._asdict(), ensure_ascii=False) + "\n").encode()
        file.write(line)
        digest.update(line)
        shown.update(found)
        sentences += 1
    return {"sentences": sentences, "held_out": dict(shown), "sha256": digest.hexdigest()}


def _card(cases: Iterable[str]) -> Iterator[str]:
    """The README by which Hugging Face's `load_dataset(folder)` finds the splits."""
    yield "---\nconfigs:\n- config_name: default\n  data_files:\n"
    yield from (f"  - split: {name}\n    path: {name}.jsonl\n" for name in _SPLITS)
    yield "---\n\nSentences with their logical forms, made by `lexdb splits`."
    yield f" `{_MANIFEST}` has the seed and the options.\nOnly the generalisation set has:\n\n"
    yield from (f"- `{case}`\n" for case in cases)
