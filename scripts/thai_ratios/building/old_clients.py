"""Keeps a warehouse readable by DuckDB 1.4, which the drivers of BI tools embed."""

import duckdb

from thai_ratios.warehouse import sql_name, sql_text

STORAGE_VERSION = "v1.4.0"

_WIDE_DECIMALS = """
    select schema_name, view_name, sql, views.comment, list((column_name, data_type))
    from duckdb_views() as views inner join duckdb_columns() as columns using (database_name, schema_name)
    where table_name = view_name and not views.internal and data_type like 'DECIMAL%' and numeric_precision > 18
    group by all
"""
_COLUMN_COMMENTS = """
    select column_name, comment from duckdb_columns() where schema_name = ? and table_name = ? and comment is not null
"""


def pin_view_types(connection: duckdb.DuckDBPyConnection) -> None:
    """A sum of decimals is wider in DuckDB 2 than in 1.4, which refuses a view whose types are not those stored."""
    for schema, view, definition, comment, columns in connection.execute(_WIDE_DECIMALS).fetchall():
        name = f"{sql_name(schema)}.{sql_name(view)}"
        comments = connection.execute(_COLUMN_COMMENTS, [schema, view]).fetchall()
        casts = ", ".join(f"cast({sql_name(column)} as {kind}) as {sql_name(column)}" for column, kind in columns)
        select = definition.split(" AS ", 1)[1].rstrip("; \n")
        connection.execute(f"create or replace view {name} as select * replace ({casts}) from ({select})")
        if comment:
            connection.execute(f"comment on view {name} is {sql_text(comment)}")
        for column, text in comments:
            connection.execute(f"comment on column {name}.{sql_name(column)} is {sql_text(text)}")
