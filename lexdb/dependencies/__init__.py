"""A derivation as a tree of Universal Dependencies, by its grammar's `annotate` rules."""
