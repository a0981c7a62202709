"""The `lexdb` program.

Each module of this package without a leading underscore is one command, which it calls
`command`. Only the module of the command that runs is imported, so that start-up stays short.
"""

import errno
import importlib
import importlib.util
import io
import os
import sys
from typing import Any

import click

import lexdb
from lexdb.cli._output import BAD_INPUT, note
from lexdb.core import is_compiled
from lexdb.errors import LexdbError
from lexdb.suggestions import near_matches

__all__ = ["main"]

# What a shell reports for a process that SIGINT or SIGPIPE ended.
_INTERRUPTED = 130
_PIPE_CLOSED = 141

_CORE = "compiled" if is_compiled() else "plain Python"


class _Program(click.Group):
    """Finds commands on demand, and turns their failures into messages and exit statuses."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        import pkgutil

        return sorted(m.name for m in pkgutil.iter_modules(__path__) if m.name[0] != "_")

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        module = f"{__name__}.{cmd_name}"
        if not cmd_name.isalpha() or importlib.util.find_spec(module) is None:
            return None
        command: click.Command = importlib.import_module(module).command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if not ctx.resilient_parsing and self.get_command(ctx, args[0]) is None:
            for near in near_matches(args[0], self.list_commands(ctx), 1):
                ctx.fail(f"No such command {args[0]!r}. Did you mean {near!r}?")
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            try:
                return super().invoke(ctx)
            finally:
                sys.stdout.flush()  # here, and not at exit, a failure can still be handled
        except KeyboardInterrupt:
            ctx.exit(_INTERRUPTED)
        except BrokenPipeError:
            _discard_output()
            ctx.exit(_PIPE_CLOSED)
        except LexdbError as error:
            problem = str(error)
        except OSError as error:
            if sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename:
                _discard_output()  # that is how Windows reports a closed pipe
                ctx.exit(_PIPE_CLOSED)
            place = f"{os.fsdecode(error.filename)}: " if error.filename else ""
            problem = f"{place}{error.strerror or error}"
            _discard_output()
        except UnicodeEncodeError as error:
            problem = f"{error.object!r} is not valid UTF-8"
        except MemoryError:
            problem = "there is not enough memory"
        note(f"error: {problem}")
        raise SystemExit(BAD_INPUT)


@click.group(
    "lexdb",
    cls=_Program,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(lexdb.__version__, message=f"lexdb %(version)s ({_CORE} core)")
def program() -> None:
    """Compile a lexicon of feature graphs, search it, and generate and parse with it.

    Commands read the lexicon named by -l FILE, else by LEXDB_LEXICON, else the bundled Dutch
    one. The exit status is 0 for success, 1 for a negative answer and 2 for bad usage or input.

    \b
    Examples:
      lexdb generate -n 5
      lexdb parse "de man leest een boek"
      lexdb find --lemma lezen
    """


def main() -> None:
    """Run the program on the arguments of this process, and exit."""
    _leave_ascii_locale()
    for name, mode in ("stdin", "r"), ("stdout", "w"), ("stderr", "w"):
        if getattr(sys, name) is None:  # the caller closed it
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    program(prog_name="lexdb")


def _leave_ascii_locale() -> None:
    """Start again in Python's UTF-8 mode if the locale can't spell the arguments."""
    options = sys._xoptions  # noqa: SLF001 (it is documented)
    is_ascii = sys.getfilesystemencoding() == "ascii" and "utf8" not in options
    if is_ascii and not all(map(str.isascii, sys.argv)):
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])


def _discard_output() -> None:
    """Keep the interpreter from failing again on unwritable output as it exits."""
    if sys.__stdout__ and sys.stdout is sys.__stdout__:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())
