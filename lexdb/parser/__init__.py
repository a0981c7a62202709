"""From text to readings: a packed chart over the phon index."""

from lexdb.parser.parsing import parse
from lexdb.parser.results import Explanation, Fragment, Mismatch, Parse, Reading

__all__ = ["Explanation", "Fragment", "Mismatch", "Parse", "Reading", "parse"]
