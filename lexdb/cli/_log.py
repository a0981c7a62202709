"""The library's log, on standard error."""

import contextlib
import logging
from collections.abc import Iterator

from lexdb.cli._output import note


class _Notes(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        note(("warning: " if record.levelno >= logging.WARNING else "") + record.getMessage())


@contextlib.contextmanager
def notes_from_log() -> Iterator[None]:
    """Print the warnings and reports that the library logs."""
    log, handler = logging.getLogger("lexdb"), _Notes()
    level = log.level
    log.setLevel(logging.INFO)
    log.addHandler(handler)
    try:
        yield
    finally:
        log.removeHandler(handler)
        log.setLevel(level)
