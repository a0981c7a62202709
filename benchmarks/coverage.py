"""How much real Dutch text a lexicon parses, and how fast.

python -m benchmarks.coverage big.lexdb
python -m benchmarks.coverage big.lexdb --set pmb --set blimp --every 5 --failures out
"""

import statistics
import time
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Final, NamedTuple, TypeVar

import click

import lexdb
from benchmarks import real_text
from benchmarks.real_text import Dependency, Pair
from lexdb.parser import Reading
from lexdb.semantics.reader import read_form
from lexdb.syntax.derivation import Derivation
from lexdb.syntax.tokens import normalise

T = TypeVar("T")

SETS: Final = ("pmb", "tatoeba", "g_suite", "blimp", "shuffled", "ud")
DATA: Final = Path(__file__).resolve().parents[2] / "shared" / "data"

_HEADER: Final = ("Set", "Items", "Result", "Target", "Unknown words", "Gave up")


class Result(NamedTuple):
    """The verdict on one text. Only the first reading is kept."""

    text: str
    status: str
    first: Reading | None
    seconds: float


class Run:
    """Parses the sets, and keeps the rows of the table and the failures."""

    def __init__(self, lexicon: lexdb.Lexicon, every: int, folder: Path | None, why: bool) -> None:
        self.rows: list[tuple[str, ...]] = []
        self.phenomena: list[tuple[str, ...]] = []
        self.timed: list[Result] = []  # texts that are meant to parse
        self.readings = 200  # how many are sought
        self._lexicon = lexicon
        self._every = every
        self._folder = folder
        self._why = why
        self._unknown: Counter[str] = Counter()

    def sample(self, items: Sequence[T]) -> Sequence[T]:
        """The items that this run takes."""
        return items[:: self._every]

    def parse(
        self, name: str, texts: Sequence[str], *, good: bool = True, category: str | None = None
    ) -> list[Result]:
        """Parse some texts, and write down those whose verdict is not the one hoped for."""
        results = []
        failures = []
        for text in texts:
            started = time.process_time()
            parse = lexdb.parse(self._lexicon, text, category=category, max_readings=self.readings)
            seconds = time.process_time() - started
            first = parse.readings[0] if parse else None
            results.append(Result(text, parse.status, first, seconds))
            if good and not parse:
                self._unknown.update(parse.unknown)
                failures.append(f"{text}  # {' '.join([parse.status, *parse.unknown])}")
                if self._why and parse.status == "no_parse":
                    failures += _commented(parse.explanation)
            elif first and not good:
                failures += [f"*{text}", *(_commented(first.derivation) if self._why else ())]
        self.timed += results if good else []
        self.write(name, failures)
        return results

    def write(self, name: str, lines: Sequence[str]) -> None:
        """Write a file to the folder of failures, if there is one."""
        if self._folder is not None:
            self._folder.mkdir(parents=True, exist_ok=True)
            text = "".join(line + "\n" for line in lines)
            (self._folder / f"{name}.txt").write_text(text, encoding="utf-8")

    def write_unknown(self) -> None:
        """Write the unknown words, the commonest first."""
        self.write("unknown", [f"{count}\t{word}" for word, count in self._unknown.most_common()])

    def report(self, label: str, results: Sequence[Result], target: str) -> None:
        """Add a row for the share of results that parsed."""
        parsed = _share(results, "parsed")
        self.rows.append((label, f"{len(results):,}", parsed, target, *_apart(results)))


def _commented(value: object) -> list[str]:
    return [f"    # {line}" for line in str(value).split("\n")]


def _percent(count: int, total: int) -> str:
    return f"{count / total:.1%}" if total else "-"


def _share(results: Sequence[Result], status: str) -> str:
    return _percent(sum(result.status == status for result in results), len(results))


def _apart(results: Sequence[Result]) -> tuple[str, str]:
    return _share(results, "unknown_words"), _share(results, "gave_up")


def minimal_pairs(run: Run, name: str, pairs: Sequence[Pair], targets: tuple[str, str]) -> None:
    """Add the rows for a set of pairs. The targets are for good sentences and for pairs."""
    goods = run.parse("blimp-good", [pair.good for pair in pairs])
    bads = run.parse("blimp-bad", [pair.bad for pair in pairs], good=False)
    both = list(zip(goods, bads, strict=True))
    right, inverted = _verdicts(both)
    count = f"{len(both):,}"
    run.report(f"{name}, good sentences parsed", goods, targets[0])
    run.rows.append((f"{name} pairs right", count, right, targets[1], *_apart(goods + bads)))
    run.rows.append((f"{name} pairs inverted", count, inverted, "under 1.5%", "", ""))
    phenomena, paradigms = defaultdict(list), defaultdict(list)
    for pair, results in zip(pairs, both, strict=True):
        phenomena[pair.phenomenon].append(results)
        paradigms[f"{pair.phenomenon}: {pair.paradigm}"].append(results)
    run.phenomena = [_group(name, results) for name, results in phenomena.items()]
    run.write("blimp-paradigms", ["\t".join(_group(*each)) for each in paradigms.items()])
    run.write(
        "blimp-inverted", [f"{a.text}\n*{b.text}" for a, b in both if b.first and not a.first]
    )


def _verdicts(pairs: Sequence[tuple[Result, Result]]) -> tuple[str, str]:
    """The shares of pairs that are right, and that are inverted."""
    right = sum(good.status == "parsed" and bad.status == "no_parse" for good, bad in pairs)
    inverted = sum(good.status != "parsed" and bad.status == "parsed" for good, bad in pairs)
    return _percent(right, len(pairs)), _percent(inverted, len(pairs))


def _group(name: str, pairs: Sequence[tuple[Result, Result]]) -> tuple[str, ...]:
    goods = [good for good, _ in pairs]
    return name, f"{len(pairs):,}", _share(goods, "parsed"), *_verdicts(pairs), *_apart(goods)


def _treebank(run: Run, sentences: Sequence[real_text.Annotated]) -> None:
    results = run.parse("ud", [sentence.text for sentence in sentences])
    run.report("UD dev sentences of up to 15 words parsed", results, "")
    checks = []
    wrong = []
    for sentence, result in zip(sentences, results, strict=True):
        if result.first and sentence.dependencies:
            checks.append([agrees(result.first, each) for each in sentence.dependencies])
            if not all(checks[-1]):
                missed = [
                    d for d, ok in zip(sentence.dependencies, checks[-1], strict=True) if not ok
                ]
                wrong += [sentence.text, *_commented(f"{missed}\n{result.first.lf}")]
    run.write("ud-relations", wrong)
    for label, verdicts in (
        ("Of those, with every verb's subject and object right", [all(each) for each in checks]),
        ("Their subjects and objects, one by one", [ok for each in checks for ok in each]),
    ):
        run.rows.append(
            (label, f"{len(verdicts):,}", _percent(sum(verdicts), len(verdicts)), "", "", "")
        )


def agrees(reading: Reading, dependency: Dependency) -> bool:
    """Whether a reading gives a verb the subject or the object that the treebank does.

    The subject is the agent, or the theme if there is no agent or the verb is passive. The
    object is the first role after that.
    """
    literals = read_form(reading.lf).literals
    words = [node for node in reading.derivation.walk() if node.form]

    def variables(nodes: Iterable[Derivation]) -> set[int]:
        concepts = {node.entry.concept for node in nodes}
        found = {each[1] for each in literals if len(each) == 2 and each[0] in concepts}
        # The treebank's head is the name in "de Rijn", and the first conjunct of a coordination.
        for link in ("named", "first"):
            found |= {each[1] for each in literals if each[0] == link and each[-1] in found}
        return found

    def spelt(form: str) -> list[Derivation]:
        form = normalise(form).lower().lstrip("-")
        return [node for node in words if form in node.form.lower().split()]

    dependents = variables(spelt(dependency.dependent))
    if not dependents:  # a word such as "iedereen" has a variable, but no literal of its concept
        dependents = {each[1] for each in literals} - variables(words)
    for event in variables(spelt(dependency.verb)):
        roles = {each[0]: each[2] for each in literals if len(each) == 3 and each[1] == event}
        ranked = [roles[role] for role in ("agent", "theme", "recipient") if role in roles]
        if dependency.relation == "nsubj:pass":
            fillers = [roles[role] for role in ("theme", "recipient") if role in roles][:1]
        else:
            fillers = ranked[:1] if dependency.relation == "nsubj" else ranked[1:2]
        if not dependents.isdisjoint(fillers):
            return True
    return False


def _speed(results: Sequence[Result]) -> list[tuple[str, ...]]:
    """Times by length. Texts with unknown words are left out, as they are never parsed."""
    rows: list[tuple[str, ...]] = []
    for low, high in ((1, 12), (1, 4), (5, 8), (9, 12), (13, 16), (17, 200)):
        chosen = [
            result
            for result in results
            if result.status != "unknown_words"
            and low <= real_text.count_words(result.text) <= high
        ]
        if times := sorted(1000 * result.seconds for result in chosen):
            median, slow = statistics.median(times), times[len(times) * 95 // 100]
            figures = f"{len(times):,}", f"{median:.1f}", f"{slow:.1f}", _share(chosen, "gave_up")
            rows.append((f"{low} to {high}", *figures))
    return rows


def _table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, ["---"] * len(header), *rows))


def measure(run: Run, data: Path, sets: Sequence[str], seed: int) -> str:
    """Parse the chosen sets, and give the tables in Markdown."""
    if "pmb" in sets:
        run.report(
            "PMB gold texts parsed", run.parse("pmb", run.sample(real_text.pmb(data))), "65%"
        )
    if "tatoeba" in sets:
        results = run.parse("tatoeba", run.sample(real_text.tatoeba(data)))
        run.report("Tatoeba sentences parsed", results, "50%")
    if "g_suite" in sets:
        results = run.parse("g_suite", run.sample(real_text.g_suite(data)), category="any")
        run.report("Alpino's g_suite parsed, as any complete phrase", results, "85%")
    if "blimp" in sets:
        minimal_pairs(run, "BLiMP-NL", run.sample(real_text.blimp(data)), ("65%", "45%"))
    if "shuffled" in sets:
        results = run.parse("shuffled", run.sample(real_text.shuffled_pmb(data, seed)), good=False)
        run.report("PMB texts of six words or more, shuffled, that parse", results, "under 6%")
    if "ud" in sets:
        _treebank(run, run.sample([each for each in real_text.treebank(data) if each.words <= 15]))
    return tables_of(run)


def tables_of(run: Run) -> str:
    """The figures of a run in Markdown."""
    run.write_unknown()
    tables = [_table(_HEADER, run.rows)]
    if run.phenomena:
        header = "Phenomenon", "Pairs", "Good parsed", "Right", "Inverted", *_HEADER[-2:]
        tables.append(_table(header, run.phenomena))
    header_of_times = "Words", "Sentences", "Median, ms", "95th percentile, ms", "Gave up"
    return "\n".join([*tables, _table(header_of_times, _speed(run.timed))])


@click.command()
@click.argument("lexicon", type=click.Path(exists=True, dir_okay=False))
@click.option(
    "--data", type=click.Path(exists=True, path_type=Path), default=DATA, help="The sets."
)
@click.option("--set", "sets", type=click.Choice(SETS), multiple=True, help="Only this set.")
@click.option(
    "--every", type=click.IntRange(1), default=1, metavar="K", help="Take every K-th item."
)
@click.option("--seed", default=1, help="For the shuffled texts.")
@click.option("--failures", type=click.Path(path_type=Path), help="A folder for the failures.")
@click.option("--why", is_flag=True, help="Add the reason to each failure; slow.")
def main(
    lexicon: str,
    data: Path,
    sets: tuple[str, ...],
    every: int,
    seed: int,
    failures: Path | None,
    why: bool,
) -> None:
    """Parse public sets of Dutch sentences, and print coverage and CPU time."""
    with lexdb.open(lexicon) as opened:
        click.echo(measure(Run(opened, every, failures, why), data, sets or SETS, seed), nl=False)


if __name__ == "__main__":
    main()
