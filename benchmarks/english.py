"""How much real English text a lexicon parses, and how fast beside link-grammar.

lexdb build english --wordnet /usr/share/wordnet -o big.lexdb
python -m benchmarks.english big.lexdb
python -m benchmarks.english big.lexdb --set pmb --set cogs --every 5 --failures out
"""

from collections.abc import Sequence
from pathlib import Path
from typing import Final

import click

import lexdb
from benchmarks import coverage, link_grammar, real_text
from benchmarks.coverage import Result, Run
from benchmarks.real_text import Role
from lexdb.semantics.reader import read_form

SETS: Final = ("pmb", "tatoeba", "blimp", "shuffled", "cogs", "ewt")

_ROLES: Final = ("agent", "theme", "recipient")


def has_roles(lf: str, roles: Sequence[Role]) -> bool:
    """Whether a form has these roles and no others. A lone participant may be agent or theme."""
    literals = read_form(lf).literals
    concepts = {each[1]: each[0] for each in literals if len(each) == 2}
    found = [
        Role(each[0], concepts.get(each[1], ""), concepts[each[2]])
        for each in literals
        if each[0] in _ROLES and each[2] in concepts
    ]

    def levelled(some: Sequence[Role]) -> list[Role]:
        verbs = [each.verb for each in some]
        return sorted(
            each._replace(role="agent")
            if each.role == "theme" and verbs.count(each.verb) == 1
            else each
            for each in some
        )

    return levelled(found) == levelled(roles)


def _cogs(run: Run, sentences: Sequence[tuple[str, list[Role]]]) -> None:
    results = run.parse("cogs", [text for text, _ in sentences])
    run.report("COGS sentences parsed", results, "")
    wrong = [
        f"{text}\n    # {result.first.lf if result.first else result.status}"
        for (text, roles), result in zip(sentences, results, strict=True)
        if not (result.first and has_roles(result.first.lf, roles))
    ]
    run.write("cogs-roles", wrong)
    right = f"{1 - len(wrong) / len(results):.1%}"
    run.rows.append(("COGS, with every role right", f"{len(results):,}", right, "92%", "", ""))


def _beside_link_grammar(run: Run, results: Sequence[Result]) -> None:
    if peer := link_grammar.first_linkages([result.text for result in results]):
        parsed, seconds = peer
        count = f"{len(results):,}"
        ratio = f"{seconds / sum(result.seconds for result in results):.2f} times"
        run.rows.append(
            ("The same by link-grammar", count, f"{parsed / len(results):.1%}", "", "", "")
        )
        run.rows.append(("Speed to the first reading, against that", count, ratio, "1", "", ""))


def measure(run: Run, data: Path, sets: Sequence[str], seed: int) -> str:
    """Parse the chosen sets as far as the first reading, and give the tables in Markdown."""
    run.readings = 1
    if "pmb" in sets:
        results = run.parse("pmb", run.sample(real_text.english_pmb(data)))
        run.report("PMB gold texts parsed", results, "92%")
        _beside_link_grammar(run, results)
    if "tatoeba" in sets:
        results = run.parse("tatoeba", run.sample(real_text.tatoeba(data, "eng")))
        run.report("Tatoeba sentences parsed", results, "85%")
    if "blimp" in sets:
        pairs = run.sample(real_text.english_blimp(data))
        coverage.minimal_pairs(run, "BLiMP", pairs, ("88%", "60%"))
    if "shuffled" in sets:
        texts = run.sample(real_text.shuffled_english_pmb(data, seed))
        results = run.parse("shuffled", texts, good=False)
        run.report("PMB texts of six words or more, shuffled, that parse", results, "under 8%")
    if "cogs" in sets:
        _cogs(run, run.sample(real_text.cogs(data)))
    if "ewt" in sets:
        results = run.parse("ewt", run.sample(real_text.ewt(data)[::6]))
        run.report("Every sixth sentence of EWT's training set parsed", results, "")
    return coverage.tables_of(run)


@click.command()
@click.argument("lexicon", type=click.Path(exists=True, dir_okay=False))
@click.option(
    "--data", type=click.Path(exists=True, path_type=Path), default=coverage.DATA, help="The sets."
)
@click.option("--set", "sets", type=click.Choice(SETS), multiple=True, help="Only this set.")
@click.option(
    "--every", type=click.IntRange(1), default=1, metavar="K", help="Take every K-th item."
)
@click.option("--seed", default=1, help="For the shuffled texts.")
@click.option("--failures", type=click.Path(path_type=Path), help="A folder for the failures.")
def main(
    lexicon: str, data: Path, sets: tuple[str, ...], every: int, seed: int, failures: Path | None
) -> None:
    """Parse public sets of English sentences, and print coverage and CPU time."""
    with lexdb.open(lexicon) as opened:
        run = Run(opened, every, failures, why=False)
        click.echo(measure(run, data, sets or SETS, seed), nl=False)


if __name__ == "__main__":
    main()
