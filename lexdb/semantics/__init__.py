"""Logical forms: how they are collected, written, read and scoped."""
