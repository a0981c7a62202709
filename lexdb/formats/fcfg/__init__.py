"""NLTK's feature grammars, compiled to a lexicon. NLTK itself is not needed."""

from lexdb.formats.fcfg.entries import compile_fcfg

__all__ = ["compile_fcfg"]
