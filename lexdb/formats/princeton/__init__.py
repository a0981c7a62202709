"""Princeton's WordNet as lemmas of the English grammar.

These modules know the layout of its database files (the manual page wndb(5WN)). Which templates and
fields its words, frames and forms stand for is said by the tables in english/wordnet/.

WordNet is by George A. Miller, Christiane Fellbaum and others: https://wordnet.princeton.edu
"""

from lexdb.formats.princeton.importer import with_princeton

__all__ = ["with_princeton"]
