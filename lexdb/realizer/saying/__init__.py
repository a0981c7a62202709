"""Saying a partial meaning: it is completed by the grammar's habits and entries, and realised."""
