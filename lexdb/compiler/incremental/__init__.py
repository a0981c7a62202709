"""Compiling only the words that differ from those of an earlier build."""
