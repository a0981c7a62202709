"""Runs templates and rules, and instantiates the results for each lemma."""
