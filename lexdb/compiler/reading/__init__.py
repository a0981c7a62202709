"""Reads .lex sources and word lists into declarations."""
