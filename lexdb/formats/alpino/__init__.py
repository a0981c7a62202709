"""Alpino's lexicon as lemmas of the Dutch grammar.

These modules know the layout of Alpino's facts. Which template and which fields a frame or a form
stands for is said by the tables in dutch/alpino/.

Alpino is by Gertjan van Noord, Gosse Bouma and others: https://github.com/rug-compling/Alpino
"""

from lexdb.formats.alpino.importer import AlpinoImport

__all__ = ["AlpinoImport"]
