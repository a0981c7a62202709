"""The source language and word lists, compiled into entries (the paper's sections 1 and 3.4)."""

from lexdb.compiler.compiling import Compiler, Progress
from lexdb.compiler.diagnostics import SourceError
from lexdb.compiler.reading.tree import Lemma

__all__ = ["Compiler", "Lemma", "Progress", "SourceError"]
