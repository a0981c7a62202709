"""How well the Dutch spelling rules do, against UniMorph, Alpino and Hunspell.

python -m benchmarks.morphology [--unimorph nld.tsv] [--alpino DIR] [--lexicon FILE] [--misses]
"""

import contextlib
import csv
import subprocess
import tempfile
import zlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Final, NamedTuple, TypeAlias

import click

import lexdb
from lexdb.compiler import Compiler
from lexdb.formats.alpino import files, verbs
from lexdb.formats.alpino.nominals import Nominals
from lexdb.formats.alpino.report import Report, Slip
from lexdb.formats.importing.rows import Unmapped

MORPHOLOGY: Final = Path(lexdb.__file__).parent / "languages" / "dutch" / "morphology.lex"

# UniMorph's tag for each field of the template verb_forms.
TAGS: Final = {
    "stem": "V;IND;PRS;1;SG",
    "second": "V;IND;PRS;2;SG",
    "third": "V;IND;PRS;3;SG",
    "past": "V;IND;PST;1;SG",
    "past_plural": "V;IND;PST;PL",
    "participle": "V.PTCP;PST",
}

Paradigm: TypeAlias = dict[str, str]


class Miss(NamedTuple):
    """A word's wrong forms, the right ones, and whether the build would say that it guessed."""

    found: tuple[str, ...]
    right: set[str]
    guessed: bool


def count_nouns(alpino: Path, compounds: bool) -> dict[str, set[str]]:
    """The plurals of Alpino's count nouns, with or without the compounds listed under them."""
    report = Report()
    reader = Nominals("nouns", "nouns.pl", report)
    plurals: defaultdict[str, set[str]] = defaultdict(set)
    for fact in files.facts(files.locate(alpino)[0], report):
        with contextlib.suppress(Slip, Unmapped):
            for word in reader.words(fact):
                for template, fields in word.uses:
                    if template == "noun" and fields.get("plural") and (compounds or not word.head):
                        plurals[word.lemma].update(fields["plural"])
    return plurals


def participles(alpino: Path, compiler: Compiler) -> tuple[dict[str, set[str]], set[str]]:
    """The past participles of Alpino's verbs, and which of the verbs can be separable."""
    found: defaultdict[str, set[str]] = defaultdict(set)
    separable = set()
    for fact in files.facts(files.locate(alpino)[-1], Report()):
        with contextlib.suppress(Slip, Unmapped):
            for pair in verbs.pairs(fact):
                with contextlib.suppress(Slip, Unmapped):
                    particle = verbs.frame_of(pair.frame, ()).particle
                    (word,) = compiler.spell("join", f"{particle}+{pair.infinitive}")
                    for form in pair.fields["participle"]:
                        found[word].update(compiler.spell("join", f"{particle}+{form}"))
                    if particle:
                        separable.add(word)
    return found, separable & found.keys()


def listed_with_dutch(words: Iterable[str], template: str) -> Compiler:
    """The bundled lexicon with a word list that gives nothing but the words."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "words.csv")
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([("lemma", "template"), *((w, template) for w in words)])
        return Compiler(["dutch", path])


def wrong_forms(
    compiler: Compiler, template: str, field: str, right: Mapping[str, set[str]]
) -> dict[str, Miss]:
    """The words that get no form in a field, or a form that is not among the right ones."""
    wrong = {}
    for word, forms in right.items():
        fields = compiler.fields(template, word)
        found = fields[field]
        for particle in fields["particle"]:
            found = tuple(compiler.spell("join", f"{particle}+{form}")[0] for form in found)
        if not found or not forms.issuperset(found):
            wrong[word] = Miss(found, forms, bool(fields.rivals()))
    return wrong


def held_out(word: str) -> bool:
    """Whether a word is in the half whose misses are not listed, so that no rule is fit to them."""
    return zlib.crc32(word.encode()) % 2 == 1


def weak_inseparable_verbs(unimorph: Path) -> dict[str, Paradigm]:
    """The verbs of one word whose past is the stem with -de or -te, judged by the data alone."""
    tagged: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for line in unimorph.read_text(encoding="utf-8").splitlines():
        lemma, form, tag = line.split("\t")
        tagged[lemma][tag] = form
    weak = {}
    for lemma, forms in tagged.items():
        if all(tag in forms for tag in TAGS.values()):
            paradigm = {field: forms[tag] for field, tag in TAGS.items()}
            stem = paradigm["stem"]
            if " " not in stem and paradigm["past"] in (stem + "de", stem + "te"):
                weak[lemma] = paradigm
    return weak


def misconjugated(weak: dict[str, Paradigm]) -> dict[str, str]:
    """The verbs of which the rules get any form wrong, each with its first wrong form."""
    compiler = Compiler([MORPHOLOGY])
    wrong = {}
    for lemma, paradigm in weak.items():
        fields = compiler.fields("verb_forms", lemma)
        for field, form in paradigm.items():
            if form not in fields[field]:
                wrong[lemma] = f"{'|'.join(fields[field])} for {form}"
                break
    return wrong


def written_words(lexicon: lexdb.Lexicon) -> set[str]:
    """Every distinct word in the lexicon's forms. A form of several words counts word by word."""
    return {word for form in lexicon.complete("") for word in form.split()}


def unknown_to_hunspell(words: Iterable[str], dictionary: str = "nl_NL") -> list[str]:
    """The words that a dictionary of Hunspell rejects."""
    done = subprocess.run(
        ["hunspell", "-d", dictionary, "-i", "utf-8", "-L"],
        input="\n".join(sorted(words)) + "\n",
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    return done.stdout.split()


def _report(what: str, total: int, misses: list[str], listed: bool) -> None:
    right = total - len(misses)
    click.echo(f"{what}: {right:,} of {total:,} ({right / total:.1%})")
    if listed:
        click.echo("".join(f"  {miss}\n" for miss in misses), nl=False)


def _report_forms(what: str, words: Iterable[str], wrong: dict[str, Miss], listed: bool) -> None:
    words = set(words)
    misses = {word: miss for word, miss in wrong.items() if word in words}
    unseen = {word for word in words if held_out(word)}
    click.echo(
        f"{what}: {len(words) - len(misses):,} of {len(words):,} "
        f"({1 - len(misses) / len(words):.1%}); "
        f"held-out half {1 - len(unseen & misses.keys()) / len(unseen):.1%}; "
        f"{sum(miss.guessed for miss in misses.values()):,} of the misses are reported as guesses"
    )
    for word, miss in misses.items() if listed else ():
        if not held_out(word):
            click.echo(f"  {word}: {'|'.join(miss.found)} for {'|'.join(sorted(miss.right))}")


def _measure_alpino(alpino: Path, listed: bool) -> None:
    dutch = Compiler(["dutch"])
    nouns, simple = count_nouns(alpino, compounds=True), count_nouns(alpino, compounds=False)
    for how, compiler in ("each alone", dutch), ("in one list", listed_with_dutch(nouns, "noun")):
        wrong = wrong_forms(compiler, "noun", "plural", nouns)
        _report_forms(f"Plurals of count nouns, {how}", nouns, wrong, listed)
        _report_forms("  without the compounds listed under others", simple, wrong, False)
    right, separable = participles(alpino, dutch)
    wrong = wrong_forms(dutch, "verb_forms", "participle", right)
    _report_forms("Participles of separable verbs", separable, wrong, listed)
    _report_forms("Participles of other verbs", right.keys() - separable, wrong, listed)


@click.command()
@click.option("--unimorph", type=click.Path(exists=True, path_type=Path), help="Its Dutch file.")
@click.option("--alpino", type=click.Path(exists=True, path_type=Path), help="Its lexicon.")
@click.option("--lexicon", type=click.Path(exists=True), help="Default: the bundled lexicon.")
@click.option("--misses", is_flag=True, help="List what is wrong or unknown.")
def main(unimorph: Path | None, alpino: Path | None, lexicon: str | None, misses: bool) -> None:
    """Measure the Dutch morphology."""
    if unimorph is not None:
        weak = weak_inseparable_verbs(unimorph)
        wrong = [f"{lemma}: {form}" for lemma, form in misconjugated(weak).items()]
        _report("Weak inseparable verbs with every form right", len(weak), wrong, misses)
    if alpino is not None:
        _measure_alpino(alpino, misses)
    with lexdb.open(lexicon, preload=False) as opened:
        words = written_words(opened)
    _report("Words that Hunspell knows", len(words), unknown_to_hunspell(words), misses)


if __name__ == "__main__":
    main()
