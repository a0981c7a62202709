"""Word order: modes, the one combination step, and the way from a tree to a sentence."""
