"""Runs dbt, and publishes what it built."""
