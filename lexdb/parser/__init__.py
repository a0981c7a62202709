"""From text to readings: a packed chart over the phon index."""

from lexdb.parser.parsing import parse
from lexdb.parser.results import Explanation, Mismatch, Parse, Reading

__all__ = ["Explanation", "Mismatch", "Parse", "Reading", "parse"]
