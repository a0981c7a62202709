"""How well `entails` does on SICK and MED, and what the hypotheses of `nli` give away.

python -m benchmarks.inference accuracy big.lexdb sick-nl --every 5
python -m benchmarks.inference balance dutch -n 3000
"""

import csv
from collections import Counter, defaultdict
from math import log
from pathlib import Path
from statistics import median
from time import process_time
from typing import Final

import click

import lexdb

#: The folder of each set, and what ends the names of its columns.
SETS: Final = {"sick-nl": ("sick", "_nl"), "sick-en": ("sick", "_en"), "med": ("med", "")}

_FOLDS: Final = 5


@click.group(help=__doc__)
def main() -> None:
    pass


@main.command()
@click.argument("path")
@click.argument("name", type=click.Choice(list(SETS)))
@click.option("--data", default="../shared/data", type=click.Path(exists=True, path_type=Path))
@click.option("--every", default=1, help="Take every Nth problem, from the first.")
def accuracy(path: str, name: str, data: Path, every: int) -> None:
    """Label a set's problems. `unknown` counts as neutral, and so does a contradiction in MED."""
    folder, suffix = SETS[name]
    with open(data / folder / "pairs.tsv", encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[::every]
    lexicon, counts, times = lexdb.open(path), Counter[str](), []
    proved = ("entailment",) if name == "med" else ("entailment", "contradiction")
    for row in rows:
        start = process_time()
        premise, hypothesis = row["premise" + suffix], row["hypothesis" + suffix]
        verdict = lexdb.entails(lexicon, premise, hypothesis, same_scene=name != "med")
        times.append(process_time() - start)
        label = verdict.label if verdict.label in proved else "neutral"
        counts["right"] += label == row["label"]
        counts["proved"] += label in proved
        counts["rightly proved"] += label in proved and label == row["label"]
        counts["parsed"] += bool(verdict.readings)
        counts["unknown"] += bool(verdict.readings) and verdict.label == "unknown"
    click.echo(
        f"{name}: {len(rows):,} problems, accuracy {counts['right'] / len(rows):.1%},"
        f" precision {counts['rightly proved'] / max(counts['proved'], 1):.1%},"
        f" parsed {counts['parsed'] / len(rows):.1%},"
        f" unknown of those {counts['unknown'] / max(counts['parsed'], 1):.1%},"
        f" median {1000 * median(times):.0f} ms"
    )


def guessed_right(problems: list[tuple[list[str], str]]) -> float:
    """The cross-validated accuracy of naive Bayes on bags of words with their labels."""
    vocabulary = len({word for words, _ in problems for word in words})
    right = 0
    for fold in range(_FOLDS):
        bags: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for number, (words, label) in enumerate(problems):
            bags[label].update(words if number % _FOLDS != fold else ())
        for words, label in problems[fold::_FOLDS]:
            scores = {
                name: sum(log((bag[word] + 1) / (bag.total() + vocabulary)) for word in words)
                for name, bag in bags.items()
            }
            right += max(scores, key=scores.__getitem__) == label
    return right / len(problems)


@main.command()
@click.argument("path")
@click.option("-n", default=3000)
@click.option("--seed", default=1)
@click.option("--phenomenon", "phenomena", multiple=True)
def balance(path: str, n: int, seed: int, phenomena: tuple[str, ...]) -> None:
    """Guess each label from the words of the hypothesis alone, phenomenon by phenomenon."""
    groups = defaultdict(list)
    for each in lexdb.inference_problems(lexdb.open(path), n, seed=seed, phenomena=phenomena):
        groups[each.phenomenon].append((each.hypothesis.lower().strip(".").split(), each.label))
    for name, problems in sorted(groups.items()):
        chance = 1 / len({label for _, label in problems})
        click.echo(f"{name:24} {len(problems):6,} {100 * (guessed_right(problems) - chance):+5.1f}")


if __name__ == "__main__":
    main()
