"""Finds mistakes in a grammar that would otherwise compile without a message."""
