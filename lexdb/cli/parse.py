"""`lexdb parse`."""

from typing import Any

import click

from lexdb.cli._lines import answer_lines, line_options
from lexdb.cli._options import open_lexicon, strict_option, without_option


@click.command("parse")
@click.argument("sentence", required=False)
@click.option("--category", metavar="C", help="Parse a complete phrase of this category, or `any`.")
@click.option("--scopes", type=click.Choice(["tptp", "nltk"]), help="Add the scoped formulas.")
@click.option("--tree", is_flag=True, help="Add each reading's derivation.")
@click.option("--svg", metavar="FILE", help="Draw the likeliest derivation in this file.")
@click.option(
    "--max-readings", type=int, metavar="N", help="Stop after N readings.  [default: 200]"
)
@click.option("--budget", type=int, metavar="STEPS", help="Give up after so many steps.")
@click.option("--split", is_flag=True, help="The input is running text: find its sentences.")
@click.option(
    "--robust", is_flag=True, help="Give a sentence with no parse its fragments, as one tree."
)
@strict_option
@without_option
@click.option(
    "--format",
    type=click.Choice(["text", "jsonl", "conllu", "penman"]),
    help="conllu and penman have only the first reading."
    " Default: text, or what the output's name suggests.",
)
@line_options
def command(sentence: str | None, svg: str | None, **options: Any) -> None:
    """Parse a sentence, or each line of input.

    Prints each reading's logical form, the likeliest first, or why there is none. The exit
    status is 1 if any sentence has no reading. A line that can't be taken is refused, with the
    cause, and the run goes on.

    \b
    Examples:
      lexdb parse "Elke man leest een boek." --scopes nltk
      lexdb parse "het oude huis" --category np --tree
      lexdb parse --json < sentences.txt
      lexdb parse --split --json -i article.txt
      lexdb parse --robust --format conllu < sentences.txt
      lexdb parse --json --jobs 8 -o parses/ < sentences.txt
    """
    if svg is not None and sentence is None:
        raise click.UsageError("--svg draws one sentence, so give it as an argument")
    if svg is not None and not svg.lower().endswith(".svg"):
        raise click.UsageError("--svg takes the name of a file that ends in .svg")
    if svg is not None and options["split"]:
        raise click.UsageError("--svg draws one sentence, so it doesn't go with --split")
    answer_lines("parse", sentence, **options)
    if svg is not None and sentence is not None:
        _draw(sentence, svg, options)


def _draw(sentence: str, path: str, options: dict[str, Any]) -> None:
    from lexdb.files import write_text
    from lexdb.parser import parse
    from lexdb.syntax.drawing import derivation_svg

    names = "category", "budget", "max_readings", "strict", "without"
    given = {name: options[name] for name in names if options[name] is not None}
    result = parse(open_lexicon(options["lexicon_path"]), sentence, **given)
    write_text(path, derivation_svg(result.readings[0].derivation))
