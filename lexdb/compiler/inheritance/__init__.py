"""Resolves the names of templates, lemmas and sorts, and what each inherits."""
