"""How fast `say` is beside pyrealb, and samples of `transform` to read.

python -m benchmarks.saying speed
python -m benchmarks.saying sample -l dutch -n 100 --seed 7
"""

import random
import time
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any, Final, NamedTuple

import click

import lexdb
from benchmarks.measure import Result, agree, figure, microseconds, print_heading, print_row

_PEOPLE: Final = "teacher doctor farmer student lawyer nurse pilot artist soldier driver girl boy"
_VERBS: Final = "buy sell find clean wash carry paint bring move hide open steal"
_THINGS: Final = "table chair bottle basket box lamp window bag plate shirt key bucket"
_TRAITS: Final = "young old tall happy tired clever angry lazy"
_COLORS: Final = "green red blue small heavy dirty new cheap"

#: Each change, and what the logical form of a sentence must have for it to be tried.
CHANGES: Final[dict[str, tuple[dict[str, Any], str]]] = {
    "tense": ({"tense": "past"}, "tense(e1,present)"),
    "aspect": ({"aspect": "perfect"}, "tense(e1,"),
    "polarity": ({"negate": True}, ""),
    "force": ({"force": "question"}, "statement("),
    "voice": ({"voice": "passive"}, "agent(e1,x1) theme(e1,"),
    "number": ({"number": {"subject": "plur"}}, "tense(e1,"),
    "topic": ({"topic": "theme"}, "agent(e1,x1) theme(e1,"),
}


class Report(NamedTuple):
    """The words of *the tall farmer bought 12 green baskets*."""

    trait: str
    person: str
    verb: str
    is_past: bool
    number: int
    color: str
    thing: str

    def meaning(self) -> dict[str, Any]:
        return {
            "concept": self.verb,
            "tense": "past" if self.is_past else "present",
            "agent": {"concept": self.person, "attribute": self.trait},
            "theme": {"concept": self.thing, "count": self.number, "attribute": self.color},
        }

    def by_pyrealb(self) -> str:
        from pyrealb import NO, NP, VP, A, D, N, S, V

        verb = V(self.verb).t("ps" if self.is_past else "p")
        subject = NP(D("the"), A(self.trait), N(self.person))
        return str(
            S(subject, VP(verb, NP(NO(self.number), A(self.color), N(self.thing)))).realize()
        )


def reports(n: int) -> list[Report]:
    """So many distinct reports."""
    draw = random.Random(1)
    found: dict[Report, None] = {}
    while len(found) < n:
        words = [draw.choice(each.split()) for each in (_TRAITS, _PEOPLE, _VERBS, _COLORS, _THINGS)]
        found[Report(*words[:3], draw.random() < 0.5, draw.randint(2, 999), *words[3:])] = None
    return list(found)


def beside_pyrealb(english: lexdb.Lexicon, n: int) -> Result:
    """Both say the same sentences. pyrealb is handed the syntax, and lexdb only the meaning."""
    import pyrealb

    pyrealb.loadEn()
    cases = reports(n)
    ours: list[str] = []
    theirs: list[str] = []
    lexdb.say(english, cases[0].meaning())
    our_time = microseconds(
        lambda: ours.extend(lexdb.say(english, case.meaning()).text for case in cases), n, 1
    )
    their_time = microseconds(lambda: theirs.extend(case.by_pyrealb() for case in cases), n, 1)
    agree("say", ours, [text.strip() for text in theirs])
    return Result("`say`, a sentence", our_time, "pyrealb, which is handed the syntax", their_time)


def generated_rate(lexicon: lexdb.Lexicon, n: int) -> tuple[float, float]:
    """Sentences a second, and their mean length, for the distinct meanings of generated ones."""
    made = lexdb.generate(lexicon, seed=1, min_words=7, max_words=9)
    forms = dict.fromkeys(sentence.lf for sentence in islice(made, n + 1))
    first, *meanings = [lexdb.Meaning(lf).to_dict() for lf in forms]
    lexdb.say(lexicon, first)
    started = time.process_time()
    texts = [lexdb.say(lexicon, meaning).text for meaning in meanings]
    seconds = time.process_time() - started
    return len(texts) / seconds, sum(len(text.split()) for text in texts) / len(texts)


def changed(
    lexicon: lexdb.Lexicon, name: str, seed: int, refused: Callable[[str], None]
) -> Iterator[tuple[str, str]]:
    """Generated sentences to which a change makes a difference, each with its result."""
    options, needed = CHANGES[name]
    for sentence in lexdb.generate(lexicon, seed=seed):
        if needed in sentence.lf:
            try:
                result = lexdb.transform(lexicon, sentence.text, **options).text
            except lexdb.UnsayableError as error:
                refused(f"{sentence.text}\t{error}")
                continue
            if result != sentence.text:
                yield sentence.text, result


@click.group()
def main() -> None:
    """Measure `say`, or print results of `transform`."""


@main.command()
@click.option("-n", default=2000, help="How many meanings.")
@click.option("--dutch", default="dutch", help="The Dutch lexicon.")
@click.option("--english", default="english", help="The English lexicon.")
def speed(n: int, dutch: str, english: str) -> None:
    """Time `say` on distinct meanings, from a lexicon that has just been opened."""
    print_heading("Saying", ["Work", "lexdb", "Peer", "Its time", "Ratio", "Target"])
    print_row(beside_pyrealb(lexdb.open(english), n).cells())
    print_heading("Generated meanings", ["Lexicon", "Sentences a second", "Words a sentence"])
    for name in dutch, english:
        print_row([name, *map(figure, generated_rate(lexdb.open(name), n))])


@main.command()
@click.option("-l", "--lexicon", "path", default="dutch")
@click.option("-n", default=100, help="How many results of each change.")
@click.option("--seed", default=1)
@click.option("--only", type=click.Choice(list(CHANGES)), multiple=True)
def sample(path: str, n: int, seed: int, only: tuple[str, ...]) -> None:
    """Print the change, the sentence and the result, parted by tabs. Refusals go to stderr."""
    lexicon = lexdb.open(path)
    for number, name in enumerate(CHANGES):
        if name in only or not only:
            results = changed(lexicon, name, seed + number, lambda line: click.echo(line, err=True))
            for pair in islice(results, n):
                print(name, *pair, sep="\t", flush=True)


if __name__ == "__main__":
    main()
