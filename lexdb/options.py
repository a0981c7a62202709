"""Reading the arguments that several public functions have in common."""

from collections.abc import Iterable

from lexdb.errors import LexdbError


def name_list(given: object, option: str) -> list[str]:
    """The names in an option that takes one name or several.

    >>> name_list("passive", "without")
    ['passive']
    """
    items = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    names = [item for item in items if isinstance(item, str)]
    if len(names) < len(items):
        raise LexdbError(f"{option} must be a string or a list of strings")
    return names
