"""The searches of the parser, the generator and the realiser, on integers.

An install compiles each module here that has a `.pxd` file, which gives its C types. Without a
C compiler the same source runs as plain Python, with the same results. After a change to either
file, install again.
"""

from importlib.util import find_spec


def is_compiled() -> bool:
    """Whether the core runs as machine code."""
    spec = find_spec("lexdb.core.unifier")
    return spec is not None and not str(spec.origin).endswith(".py")


def pause() -> None:
    """Let Python see a Ctrl-C and run other threads, as it does whenever it enters a function."""
