"""Spares dbt work that every build would repeat. The SQL that it runs means the same.

These reach into dbt, so with a version that they were not written for, dbt does its own work.
docs/performance.md says what each saves.
"""
