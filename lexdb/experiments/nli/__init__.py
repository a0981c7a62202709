"""Inference problems to order, made from the examples that a grammar declares."""
