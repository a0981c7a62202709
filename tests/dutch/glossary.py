"""Writes docs/dutch-features.md: python -m tests.dutch.glossary > docs/dutch-features.md."""

from lexdb.compiler import Compiler

HEAD = """\
# The features of Dutch

These are the [declared features](building.md#declared-features) of [the Dutch grammar](dutch.md),
as `lexdb info --features` lists them. `python -m tests.dutch.glossary` writes this page.

| Feature | Says | Values |
| --- | --- | --- |
"""


def page(features):
    rows = []
    for name, explanation, values, closed in features:
        listed = [f"`{value}`" + (f": {text}" if text else "") for value, _, text in values]
        listed += ["and others"] if values and not closed else []
        separator = "<br>" if any(value.explanation for value in values) else ", "
        rows.append(f"| `{name}` | {explanation} | {separator.join(listed)} |\n")
    return HEAD + "".join(rows)


if __name__ == "__main__":
    print(page(Compiler(["dutch-core"]).grammar.features), end="")
