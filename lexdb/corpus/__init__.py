"""Corpora: many records, made by any number of processes and written in order."""
