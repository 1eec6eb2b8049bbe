"""Presents what a warehouse holds. Nothing here computes a ratio."""
