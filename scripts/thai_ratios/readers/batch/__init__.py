"""Reads many filed workbooks: on every core, and each only once. docs/performance.md describes the cache."""
