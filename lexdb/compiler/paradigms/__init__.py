"""Explains which entries a lemma gets, and why other rules did not apply."""
