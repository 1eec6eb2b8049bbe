"""Builds on PostgreSQL or Spark, from a dbt profile."""

from thai_ratios.engines.target_build import build_on_target

__all__ = ["build_on_target"]
