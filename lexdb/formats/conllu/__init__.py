"""CoNLL-U: the text of a sentence with its dependency tree."""

from lexdb.formats.conllu.writing import conllu_lines, to_conllu

__all__ = ["conllu_lines", "to_conllu"]
