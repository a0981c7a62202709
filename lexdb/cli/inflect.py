"""`lexdb inflect`."""

from typing import Any

import click

from lexdb.cli._lines import answer_lines, line_options


@click.command("inflect")
@click.argument("lemma", required=False)
@click.argument("features", metavar="[FEATURE=VALUE]...", nargs=-1)
@click.option("--upos", metavar="TAG", help="Only this part of speech, such as NOUN.")
@click.option("--guess/--no-guess", default=True, help="Inflect an unlisted lemma by rule, or not.")
@line_options
def command(lemma: str | None, features: tuple[str, ...], **options: Any) -> None:
    """Print the forms of a lemma that have some features, or those of each line of input.

    Features are those of Universal Dependencies. The columns are form, lemma, part of speech,
    features, and a gloss or the word `guessed`. The likeliest form comes first, and the exit
    status is 1 if there is none.

    \b
    Examples:
      lexdb inflect kind Number=Plur
      lexdb inflect lopen Tense=Past Number=Sing --json
      lexdb inflect swipen --upos VERB
    """
    for feature in features:
        if "=" not in feature:
            raise click.UsageError(f"{feature!r} is not FEATURE=VALUE, such as Number=Plur")
    answer_lines("inflect", None if lemma is None else "\t".join([lemma, *features]), **options)
