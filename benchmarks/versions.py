"""This lexdb beside another install: the same work on one lexicon file, timed and compared.

    python -m benchmarks.versions OTHER/bin/python FILE

The other install must be able to open the file. Each task runs in a new process of each install,
through public functions only, on sentences that the process has not seen.
"""

import json
import math
import statistics
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any, Final

import click

from benchmarks.measure import DATA, figure, print_heading, print_row

_WORKER: Final = Path(__file__).with_name("versions_worker.py")
_TASKS: Final = ("generate", "first", "readings", "realise", "realisations", "unify", "command")

#: A construction's two counts may differ by so many standard deviations.
_NOISE: Final = 4


@click.command()
@click.argument("other", type=click.Path(exists=True))
@click.argument("lexicon", type=click.Path(exists=True))
@click.option("-n", "count", default=1000, help="Sentences to parse, of each kind.")
@click.option("--only", type=click.Choice(_TASKS), multiple=True, help="Do just this task.")
def main(other: str, lexicon: str, count: int, only: tuple[str, ...]) -> None:
    """Print the ratios of the other install's costs to this one's, and where answers differ."""
    path = str(Path(lexicon).resolve())
    made = _run(other, "sample", path, count)
    texts = [text for text, _ in made] + _real_sentences()[:count]
    forms = [lf for _, lf in made]
    inputs = {
        "generate": 20 * count,
        "first": texts,
        "readings": texts,
        "realise": forms[: count // 5],
        "realisations": sorted(forms[: count // 4], key=len)[: count // 8],
        "unify": count // 2,
        "command": made[0],
    }
    print_heading(Path(lexicon).name, ("Work", "This one", "The other", "Ratio"))
    notes = []
    for task in only or _TASKS:
        theirs, ours = (_run(each, task, path, inputs[task]) for each in (other, sys.executable))
        for work, cost in _costs(ours).items():
            rival = _costs(theirs)[work]
            print_row([f"{task}: {work}", figure(cost), figure(rival), figure(rival / cost)])
        if "answers" in ours:
            notes.append(f"{task}: {_compare(ours['answers'], theirs['answers'])}")
        if "constructions" in ours:
            notes.append(f"{task}: {_frequencies(ours['constructions'], theirs['constructions'])}")
    click.echo("\n" + "\n".join(notes))


def _run(python: str, task: str, lexicon: str, data: Any) -> Any:
    """Away from the checkout, so that each install imports its own lexdb."""
    with tempfile.TemporaryDirectory() as folder:
        command = [
            python,
            *(["-I"] if python != sys.executable else ["-P"]),
            _WORKER,
            task,
            lexicon,
        ]
        done = subprocess.run(
            command, input=json.dumps(data).encode(), stdout=subprocess.PIPE, cwd=folder, check=True
        )
    return json.loads(done.stdout)


def _real_sentences() -> list[str]:
    tatoeba, pmb = DATA / "tatoeba" / "nld.txt", DATA / "pmb" / "nl-gold-train.conll"
    if not tatoeba.exists():
        return []
    lines = pmb.read_text(encoding="utf-8").splitlines()
    raw = [line.partition("=")[2].strip() for line in lines if line.startswith("# raw sent")]
    return tatoeba.read_text(encoding="utf-8").splitlines() + raw


def _costs(result: dict[str, Any]) -> dict[str, float]:
    costs: dict[str, float] = dict(result.get("costs", {}))
    if times := result.get("times"):
        costs["median, ms"] = statistics.median(times)
        costs["mean, ms"] = statistics.mean(times)
        costs["95th percentile, ms"] = statistics.quantiles(times, n=20)[-1]
    return costs


def _compare(ours: list[Any], theirs: list[Any]) -> str:
    """Each answer is an input, a status, whether its list is complete, and that list."""
    differing, whole, firsts = [], 0, 0
    for (text, *one), (_, *other) in zip(ours, theirs, strict=True):
        both = one[1] and other[1]
        whole += both
        firsts += one[2][:1] != other[2][:1]
        if one[0] != other[0] or (both and set(one[2]) != set(other[2])):
            differing.append(f"\n  {text}: {one[0]} {len(one[2])}, {other[0]} {len(other[2])}")
    return (
        f"{len(differing)} of {len(ours)} differ in their verdict or, of the {whole} that both"
        f" completed, in their set; {firsts} differ in their first{''.join(differing[:12])}"
    )


def _frequencies(ours: dict[str, int], theirs: dict[str, int]) -> str:
    one, other = Counter(ours), Counter(theirs)
    names = sorted(one | other)
    off = [n for n in names if abs(one[n] - other[n]) > _NOISE * math.sqrt(one[n] + other[n])]
    listed = "".join(f"\n  {name}: {one[name]}, {other[name]}" for name in off)
    return f"{len(off)} of {len(names)} constructions differ beyond noise{listed}"


if __name__ == "__main__":
    main()
