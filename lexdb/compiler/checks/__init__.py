"""Finds mistakes in a grammar that would otherwise compile in silence."""
