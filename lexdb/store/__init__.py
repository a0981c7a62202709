"""The lexicon file: its writer, its reader, the indexes and retrieval.

It follows sections 3.4 to 3.7 of Hijzelendoorn and Cremers, "An Object-Oriented and Fast
Lexicon for Semantic Generation".
"""

from lexdb.store.entry import Entry
from lexdb.store.lexicon import Lexicon
from lexdb.store.selection import Selection

__all__ = ["Entry", "Lexicon", "Selection"]
