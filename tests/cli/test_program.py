"""What all commands share: help, exit statuses, encodings and pipes."""

import os
import re
import shlex
import signal
import subprocess
import sys
from pathlib import Path

import click
import pytest

import lexdb
from lexdb.cli._output import printable
from lexdb.core import is_compiled
from tests.cli import reference

LEXDB = [sys.executable, "-m", "lexdb"]
COMMANDS = dict(reference.commands())


def start(*arguments, **options):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return subprocess.Popen([*LEXDB, *map(str, arguments)], **pipes | options)


def test_the_reference_page_is_current():
    page = Path(__file__).parents[2] / "docs" / "cli.md"
    assert page.read_text(encoding="utf-8").split() == reference.page().split(), "run `make docs`"


@pytest.mark.parametrize("name", COMMANDS)
def test_help_explains_every_option_and_has_examples_that_use_real_ones(cli, name):
    options = [p for p in COMMANDS[name].command.params if isinstance(p, click.Option)]
    assert [option.name for option in options if not option.help] == []
    text = cli(name, "--help").out
    examples = re.findall(rf"lexdb {name}\b([^|>\n]*)", text.partition("Examples:")[2])
    assert examples
    flags = {flag for option in options for flag in option.opts + option.secondary_opts}
    words = [word for example in examples for word in shlex.split(example.rstrip("\\"))]
    assert {word for word in words if re.fullmatch("--?[a-z-]+", word)} <= flags


def test_version(cli):
    core = "compiled" if is_compiled() else "plain Python"
    assert cli("--version") == (0, f"lexdb {lexdb.__version__} ({core} core)\n", "")


@pytest.mark.parametrize("name", ["_output", "no.such", "", "../cli"])
def test_only_commands_are_commands(cli, name):
    outcome = cli(name)
    assert outcome.status == 2
    assert "No such command" in outcome.err


def test_a_misspelt_command_gets_a_suggestion(cli):
    assert "Did you mean 'generate'?" in cli("genrate").err


def test_bad_input_is_one_message_and_status_2(cli, tmp_path):
    status, out, err = cli("info", "-l", tmp_path / "absent.lexdb")
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "absent.lexdb" in err


def test_the_option_wins_over_the_variable(cli, monkeypatch, paper, paper_path):
    monkeypatch.setenv("LEXDB_LEXICON", str(paper_path))
    assert cli("info", "--json").records[0]["entries"] == len(paper)
    monkeypatch.setenv("LEXDB_LEXICON", "absent.lexdb")
    assert cli("info").status == 2
    assert cli("info", "-l", paper_path).status == 0


def test_a_closed_pipe_is_quiet(dutch_path):
    with start("find", "-l", dutch_path) as process:
        assert process.stdout.readline().startswith(b"0\t")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_an_interrupt_is_quiet(paper_path):
    def default_handler():
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a job in the background inherits "ignore"

    with start("parse", "-l", paper_path, "--json", preexec_fn=default_handler) as process:
        process.stdin.write(b"die Nederlander\n")
        process.stdin.flush()
        assert process.stdout.readline().startswith(b"{")
        process.send_signal(signal.SIGINT)
        assert (process.wait(), process.stderr.read()) == (130, b"")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no /dev/full")
def test_a_full_disk_is_reported(paper_path):
    with open("/dev/full", "w") as full, start("find", "-l", paper_path, stdout=full) as process:
        assert (process.stderr.read(), process.wait()) == (b"error: No space left on device\n", 2)


def test_text_is_utf8_in_any_locale(paper_path):
    legacy = os.environ | {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
    with start("parse", "-l", paper_path, "--json", env=legacy) as process:
        out, _ = process.communicate("\ufeffcafé\r\n".encode())
    assert '"sentence": "café"' in out.decode()


def test_an_argument_that_is_not_utf8_gives_no_traceback(cli, paper_path):
    assert cli("find", "-l", paper_path, "--phon", "caf\udce9").status in (1, 2)


def test_control_characters_become_escapes():
    assert printable("\x1b[2J\x9b\r\u202eé\t\n") == "\\u001b[2J\\u009b\\u000d\\u202eé\t\n"


def test_find_starts_without_the_heavy_modules(dutch_path):
    command = [sys.executable, "-X", "importtime", *LEXDB[1:], "find", "--phon", "fiets"]
    done = subprocess.run([*command, "-l", dutch_path], capture_output=True, text=True, check=True)
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "apsw" in imported
    assert not imported & {"lark", "rich", "lexdb.compiler", "lexdb.generator", "lexdb.parser"}
