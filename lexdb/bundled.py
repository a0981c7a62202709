"""The languages that come with the package."""

import os
from typing import Final

#: The folder with a folder for each language, and `common` for the sources that they share.
ROOT: Final = os.path.join(os.path.dirname(__file__), "languages")

DEFAULT: Final = "dutch"
FOLDER: Final = os.path.join(ROOT, DEFAULT)

#: A folder is a language if it has a source of its own name.
LANGUAGES: Final = tuple(
    name
    for name in sorted(os.listdir(ROOT))
    if os.path.isfile(os.path.join(ROOT, name, f"{name}.lex"))
)

#: The names that stand for bundled sources in a build.
SOURCES: Final = {
    name + suffix: os.path.join(ROOT, name, file)
    for name in LANGUAGES
    for suffix, file in (("", f"{name}.lex"), ("-core", "core.lex"))
}


def language_of(name: object) -> str | None:
    """The language that stands where a lexicon's path may. A file of that name wins."""
    if name is None:
        return DEFAULT
    return (
        name if isinstance(name, str) and name in LANGUAGES and not os.path.isfile(name) else None
    )
