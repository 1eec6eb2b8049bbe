"""What dbt works out for each model or query, and a build has no use for."""

import re
from collections.abc import Collection, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any

from thai_ratios.building.shortcuts.swapping import swapped

_LEADING_WITH = re.compile(r"(?:\s|--[^\n]*\n)*+with\s++(?!recursive\b|--|/\*)", re.IGNORECASE)


def quick_ephemerals() -> AbstractContextManager[None]:
    """dbt parses a model's whole SQL to find its first `with`, where the ephemeral models that it reads go."""

    def quicker(inject: Any) -> Any:
        def inject_quickly(sql: str, ctes: Any, *arguments: Any, **options: Any) -> Any:
            if ctes and (start := _LEADING_WITH.match(sql)):
                return f"{start[0]}{', '.join(cte.sql for cte in ctes)}, {sql[start.end() :]}"
            return inject(sql, ctes, *arguments, **options)

        return inject_quickly

    return swapped("dbt.compilation", "inject_ctes_into_sql", quicker)


@contextmanager
def only_warnings_and(names: Collection[str]) -> Iterator[None]:
    """dbt writes up a dozen events for each query, for a log that a quiet build neither shows nor keeps.

    An event's class tells whether it is a warning. Failures reach the user by dbt's results, not by events.
    """

    def is_wanted(event: Any) -> bool:
        return type(event).__name__ in names or event.level_tag() in ("warn", "error")

    def left_blank(write_up: Any) -> Any:
        def write_up_wanted(event: Any, *arguments: Any, **facts: Any) -> None:
            if is_wanted(event):
                write_up(event, *arguments, **facts)
            else:
                write_up(event)

        return write_up_wanted

    def unfired(fire: Any) -> Any:
        def fire_wanted(manager: Any, event: Any, *arguments: Any, **options: Any) -> None:
            if is_wanted(event):
                fire(manager, event, *arguments, **options)

        return fire_wanted

    with (
        swapped("dbt_common.events.base_types:BaseEvent", "__init__", left_blank),
        swapped("dbt_common.events.event_manager:EventManager", "fire_event", unfired),
    ):
        yield
