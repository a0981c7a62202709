"""CoNLL-U: a derivation as a tree of Universal Dependencies, by its grammar's `annotate`."""

from lexdb.formats.conllu.writing import conllu_lines, to_conllu

__all__ = ["conllu_lines", "to_conllu"]
