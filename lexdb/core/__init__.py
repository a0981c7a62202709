"""The searches of the parser, the generator and the realiser, on integers.

An install compiles each module here that has a `.pxd` file, which gives its C types. Without a
C compiler the same source runs as plain Python, with the same results. After a change to either
file, install again.
"""

import gc
from importlib.util import find_spec


def is_compiled() -> bool:
    """Whether the core runs as machine code."""
    spec = find_spec("lexdb.core.unifier")
    return spec is not None and not str(spec.origin).endswith(".py")


class NoCollection:
    """Holds Python's garbage collector off while a chart is filled, which its budget bounds.

    A chart is many small objects that nearly all die with it. Looking through them, and for their
    sake through the caches too, would take a third of the time.
    """

    def __enter__(self) -> None:
        self._was_on = gc.isenabled()
        gc.disable()

    def __exit__(self, *_: object) -> None:
        if self._was_on:
            gc.enable()


def pause() -> None:
    """Let Python see a Ctrl-C and run other threads, as it does whenever it enters a function."""
