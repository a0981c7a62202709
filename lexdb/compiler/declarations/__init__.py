"""Compiles what a grammar declares besides its entries."""
