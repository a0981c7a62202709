"""The grammar that comes with the package."""

import os
from typing import Final

FOLDER: Final = os.path.join(os.path.dirname(__file__), "languages", "dutch")

#: The names that stand for it among the sources of a build.
SOURCES: Final = {
    "dutch": os.path.join(FOLDER, "dutch.lex"),
    "dutch-core": os.path.join(FOLDER, "core.lex"),
}
