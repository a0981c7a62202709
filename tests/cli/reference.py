"""Writes docs/cli.md from the program's own help: `make docs`."""

import sys

import click

from lexdb.cli import program

INTRODUCTION = """\
# The command line

<!-- `make docs` writes this page from the program. -->

`lexdb` and `python -m lexdb` are the same program. Results go to standard output. Progress,
warnings and errors go to standard error. Input and output are UTF-8, whatever the locale, and a
control character in a lexicon's text is printed as an escape such as `\\u001b`.

| Exit status | Means |
| --- | --- |
| 0 | Success. |
| 1 | A negative answer: nothing found, no parse, a failed test or check. |
| 2 | Bad usage or input. |
| 130, 141 | Stopped by Ctrl-C, or because the reader of the output went away. Nothing is printed. |

| Variable | Sets |
| --- | --- |
| `LEXDB_LEXICON` | The lexicon that is read when there is no `-l FILE`. |
| `LEXDB_CACHE` | The folder in which the bundled lexicon is built on first use. |

A command that makes few look-ups reads the indexes key by key. One that makes many preloads them,
unless the file is large.
"""


def commands():
    """Each command's name, and its context."""
    top = click.Context(program, info_name="lexdb", **program.context_settings, terminal_width=98)
    for name in program.list_commands(top):
        yield name, click.Context(program.get_command(top, name), parent=top, info_name=name)


def page():
    rows = [f"| [`{n}`](#{n}) | {c.command.get_short_help_str(200)} |\n" for n, c in commands()]
    sections = [f"\n## {n}\n\n```text\n{c.get_help()}\n```\n" for n, c in commands()]
    return "".join([INTRODUCTION, "\n| Command | Does |\n| --- | --- |\n", *rows, *sections])


if __name__ == "__main__":
    sys.stdout.buffer.write(page().encode())
