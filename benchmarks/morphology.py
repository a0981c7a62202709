"""How well the Dutch spelling rules do, against UniMorph and Hunspell.

python -m benchmarks.morphology [--unimorph nld.tsv] [--lexicon FILE] [--misses]
"""

import subprocess
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Final, TypeAlias

import click

import lexdb
from lexdb.compiler import Compiler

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


def weak_inseparable_verbs(unimorph: Path) -> dict[str, Paradigm]:
    """The verbs of one word whose past is the stem with -de or -te, judged by the data alone."""
    tagged: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for line in unimorph.read_text(encoding="utf-8").splitlines():
        lemma, form, tag = line.split("\t")
        tagged[lemma][tag] = form
    verbs = {}
    for lemma, forms in tagged.items():
        if all(tag in forms for tag in TAGS.values()):
            paradigm = {field: forms[tag] for field, tag in TAGS.items()}
            stem = paradigm["stem"]
            if " " not in stem and paradigm["past"] in (stem + "de", stem + "te"):
                verbs[lemma] = paradigm
    return verbs


def misconjugated(verbs: dict[str, Paradigm]) -> dict[str, str]:
    """The verbs of which the rules get any form wrong, each with its first wrong form."""
    compiler = Compiler([MORPHOLOGY])
    wrong = {}
    for lemma, paradigm in verbs.items():
        fields = compiler.fields("verb_forms", lemma)
        for field, form in paradigm.items():
            if form not in fields[field]:
                wrong[lemma] = f"{'|'.join(fields[field])} for {form}"
                break
    return wrong


def written_words(lexicon: lexdb.Lexicon) -> set[str]:
    """Every distinct word in the lexicon's forms. A form of several words counts word by word."""
    return {word for form in lexicon.complete("") for word in form.split()}


def unknown_to_hunspell(words: Iterable[str]) -> list[str]:
    """The words that Hunspell's Dutch dictionary rejects."""
    done = subprocess.run(
        ["hunspell", "-d", "nl_NL", "-i", "utf-8", "-L"],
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


@click.command()
@click.option("--unimorph", type=click.Path(exists=True, path_type=Path), help="Its Dutch file.")
@click.option("--lexicon", type=click.Path(exists=True), help="Default: the bundled lexicon.")
@click.option("--misses", is_flag=True, help="List what is wrong or unknown.")
def main(unimorph: Path | None, lexicon: str | None, misses: bool) -> None:
    """Measure the Dutch morphology."""
    if unimorph is not None:
        verbs = weak_inseparable_verbs(unimorph)
        wrong = [f"{lemma}: {form}" for lemma, form in misconjugated(verbs).items()]
        _report("Weak inseparable verbs with every form right", len(verbs), wrong, misses)
    with lexdb.open(lexicon, preload=False) as opened:
        words = written_words(opened)
    _report("Words that Hunspell knows", len(words), unknown_to_hunspell(words), misses)


if __name__ == "__main__":
    main()
