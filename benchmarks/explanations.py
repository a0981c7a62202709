"""How often the explanation of a failed parse names the true cause, where that is known."""

import random
import time
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Final, NamedTuple

import click

import lexdb
from benchmarks.measure import print_heading, print_row
from lexdb.store.lexicon import store_of
from lexdb.syntax.derivation import outline_of

_COLUMNS: Final = ("Fault", "Sentences", "Named", "Target", "Words blamed", "Time to explain")
_SHORTEST_SLIP: Final = 5


class Spoilt(NamedTuple):
    """A sentence with one known fault, and a test of whether an explanation names that."""

    text: str
    is_named: Callable[[lexdb.Explanation], bool]


def changed_words(lexicon: lexdb.Lexicon, count: int, seed: int) -> Iterator[Spoilt]:
    """Minimal pairs in which one word has the wrong features. It must be among those at fault."""
    declared = store_of(lexicon).grammar.phenomena
    names = [each.name for each in declared if each.edit.kind == "change"]
    for pair in lexdb.minimal_pairs(lexicon, count, seed=seed, phenomena=names):
        yield Spoilt(pair.bad, _blames(pair.bad_words))


def omitted_objects(lexicon: lexdb.Lexicon, count: int, seed: int) -> Iterator[Spoilt]:
    """Sentences without the object of some word. That word must be said to lack an argument."""
    for sentence in lexdb.generate(lexicon, 20 * count, seed=seed, max_words=9):
        for node in sentence.derivation.walk():
            for depth, name, child in outline_of(node):
                gone = {each.position for each in child.walk()} - {None}
                if depth == 1 and name == "object" and node.form and gone:
                    kept = (word.form for at, word in enumerate(sentence.words) if at not in gone)
                    yield Spoilt(" ".join(kept), _says_open(node.form))


def slips(lexicon: lexdb.Lexicon, count: int, seed: int) -> Iterator[Spoilt]:
    """Sentences whose first word has lost a letter. The word must be suggested."""
    rng = random.Random(seed)
    for sentence in lexdb.generate(lexicon, 50 * count, seed=seed, max_words=9):
        form = sentence.words[0].form
        if len(form) >= _SHORTEST_SLIP and form.isalpha():
            at = rng.randrange(1, len(form))
            yield Spoilt(sentence.text[:at] + sentence.text[at + 1 :], _suggests(form))


def _blames(words: tuple[str, ...]) -> Callable[[lexdb.Explanation], bool]:
    return lambda why: why.clash is not None and set(words) <= set(why.words)


def _says_open(head: str) -> Callable[[lexdb.Explanation], bool]:
    return lambda why: why.missing is not None and why.missing.head == head


def _suggests(form: str) -> Callable[[lexdb.Explanation], bool]:
    return lambda why: any(form in near for near in why.suggestions.values())


@click.command()
@click.option("-l", "--lexicon", "path", metavar="FILE", help="Measure this lexicon.")
@click.option("-n", "count", default=200, help="How many sentences of each kind.")
@click.option("--seed", default=1, help="Chooses the sentences.")
@click.option("--misses", is_flag=True, help="Print each explanation that misses the cause.")
def main(path: str | None, count: int, seed: int, misses: bool) -> None:
    """Spoil generated sentences in three ways, and explain those that then have no parse."""
    kinds = (
        ("A word with wrong features", changed_words, "90%"),
        ("An omitted object", omitted_objects, ""),
        ("A slip in the first word", slips, ""),
    )
    with lexdb.open(path) as lexicon:
        print_heading(f"Explanations with {len(lexicon):,} entries", _COLUMNS)
        for title, make, target in kinds:
            parsed = (
                (c, lexdb.parse(lexicon, c.text, max_readings=1))
                for c in make(lexicon, count, seed)
            )
            failed = list(islice((each for each in parsed if each[1].status == "no_parse"), count))
            start = time.process_time()
            whys = [(case, why) for case, result in failed if (why := result.explanation)]
            if not whys:
                continue
            each_ms = 1000 * (time.process_time() - start) / len(whys)
            missed = [(case, why) for case, why in whys if not case.is_named(why)]
            blamed = sum(len(why.words) for _, why in whys) / len(whys)
            named = f"{1 - len(missed) / len(whys):.1%}"
            print_row([title, str(len(whys)), named, target, f"{blamed:.1f}", f"{each_ms:.0f} ms"])
            for case, why in missed if misses else ():
                click.echo(f"{case.text}\n  " + str(why).replace("\n", "\n  "), err=True)


if __name__ == "__main__":
    main()
