"""`lexdb serve`."""

import sys

import click

from lexdb.bundled import language_of
from lexdb.cli._options import lexicon_option, open_lexicon
from lexdb.cli._output import emit, note
from lexdb.errors import LexdbError


@click.command("serve")
@lexicon_option
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    metavar="HOST",
    help="The address to listen on. Any other lets other machines read the lexicon.",
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help="The port; 0 is any free one. Default: 8765 if it is free.",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(lexicon_path: str | None, host: str, port: int | None, no_browser: bool) -> None:
    """Explore a lexicon in a web browser.

    Prints the address, opens it when run from a terminal, and serves until Ctrl-C. It needs the
    extra lexdb[explorer].

    \b
    Examples:
      lexdb serve
      lexdb serve -l big.lexdb --port 8000 --no-browser
    """
    import threading
    import webbrowser
    from importlib.util import find_spec

    if find_spec("flask") is None:
        raise LexdbError("the explorer needs Flask: pip install 'lexdb[explorer]'")
    from lexdb.explorer.server import address_of, listen

    server = listen(open_lexicon(lexicon_path), host, port, language_of(lexicon_path))
    address = address_of(server)
    emit(address)
    sys.stdout.flush()
    note("The explorer is running. Press Ctrl-C to stop it.")
    if sys.stdout.isatty() and not no_browser:
        # A browser that runs in the terminal doesn't return until it has been served.
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    server.serve_forever()
