"""Makes an older warehouse read as today's, so that no report needs to know of formats.

The file stays as it is. Views in memory supply what its format lacks, and come before it on the search path.
"""

import re
from pathlib import Path

from duckdb import DuckDBPyConnection

from thai_ratios import messages

_EARLIER = re.compile(r"\bearlier\.(\w+\.\w+)")
_MADE = re.compile(r"create (?:view|table) migrated\.(\w+\.\w+)")


def steps_from(version: int) -> list[Path]:
    """The files of `format_<n>/` take format n to the next, in the order of their names."""
    folders = {int(folder.name.removeprefix("format_")): folder for folder in Path(__file__).parent.glob("format_*")}
    return [folders[step] for step in sorted(folders) if step >= version]


def migrate(connection: DuckDBPyConnection, version: int) -> None:
    """The file is attached as `warehouse`. A step reads `earlier.<schema>.<table>`, and makes `migrated.<...>`."""
    connection.execute("set variable messages = '{}'".format(str(messages.sources()[0]).replace("'", "''")))
    databases = ["warehouse"]
    made_in: dict[str, str] = {}
    for step in steps_from(version):
        sql = "\n".join(path.read_text(encoding="utf-8") for path in sorted(step.glob("*.sql")))
        made = _MADE.findall(sql)
        sql = _EARLIER.sub(lambda table: f"{made_in.get(table[1], 'warehouse')}.{table[1]}", sql)
        # Hidden, so that a listing of tables gives the file's own.
        connection.execute(f"attach ':memory:' as {step.name} (hidden true)")
        connection.execute(f"create schema {step.name}.marts; create schema {step.name}.workings")
        connection.execute("set variable step = '{}'".format(str(step).replace("'", "''")))
        connection.execute(sql.replace("migrated.", f"{step.name}."))
        databases.insert(0, step.name)
        made_in.update(dict.fromkeys(made, step.name))
    schemas = [f"{database}.{schema}" for database in databases for schema in ("marts", "workings")]
    connection.execute(f"set search_path = 'warehouse.main,{','.join(schemas)}'")
