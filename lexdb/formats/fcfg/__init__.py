"""NLTK's feature grammars, compiled to a lexicon. Only their semantics needs NLTK itself."""

from lexdb.formats.fcfg.entries import compile_fcfg

__all__ = ["compile_fcfg"]
