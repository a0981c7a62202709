"""Learning a ranking from a treebank."""
