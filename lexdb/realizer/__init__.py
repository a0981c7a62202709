"""Realisation: from a logical form to the sentences that mean exactly that."""

from lexdb.realizer.realizing import Realizations, realize

__all__ = ["Realizations", "realize"]
