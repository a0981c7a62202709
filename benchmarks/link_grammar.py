"""Times Debian's link-grammar (Sleator and Temperley 1991) through its C library."""

import ctypes
import ctypes.util
import time
from collections.abc import Sequence
from typing import Any


def first_linkages(texts: Sequence[str]) -> tuple[int, float] | None:
    """How many texts have a complete linkage, and the CPU seconds that finding one took.

    No word may be left out or respelt, as in lexdb. None if the library is not installed.
    """
    if (name := ctypes.util.find_library("link-grammar")) is None:
        return None
    library = ctypes.CDLL(name)

    def call(function: str, *arguments: Any) -> ctypes.c_void_p:
        entry = getattr(library, function)
        entry.restype = ctypes.c_void_p
        return ctypes.c_void_p(entry(*arguments))

    options = call("parse_options_create")
    for option in ("verbosity", "max_null_count", "spell_guess"):
        call(f"parse_options_set_{option}", options, 0)
    if not (dictionary := call("dictionary_create_lang", b"en")):
        return None
    parsed = 0
    started = time.process_time()
    for text in texts:
        sentence = call("sentence_create", text.encode(), dictionary)
        if library.sentence_parse(sentence, options) > 0:
            call("linkage_delete", call("linkage_create", ctypes.c_size_t(0), sentence, options))
            parsed += 1
        call("sentence_delete", sentence)
    seconds = time.process_time() - started
    call("dictionary_delete", dictionary)
    call("parse_options_delete", options)
    return parsed, seconds
