"""Minimal pairs: a generated sentence, and the same with one constraint broken."""
