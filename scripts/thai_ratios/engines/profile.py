"""Reads one target of a dbt profile, and keeps its secrets out of messages."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from thai_ratios.errors import UserError

ENGINES = ("postgres", "spark")
_VARIABLE = re.compile(r"""env_var\(\s*['"](\w+)""")
_SECRET_NAME = re.compile(r"pass|secret|token|key|credential|connection_string", re.IGNORECASE)


@dataclass(frozen=True)
class Target:
    engine: str
    profiles: dict[str, Any] = field(repr=False)
    credentials: Any = field(repr=False)
    secrets: set[str] = field(repr=False)

    def dbt_arguments(self, private: Path) -> list[str]:
        """Writes this target alone: dbt refuses a `config:` block beside the `flags:` of our dbt_project.yml."""
        import yaml

        (private / "profiles.yml").write_text(yaml.safe_dump(self.profiles), encoding="utf-8")
        return ["--profiles-dir", str(private), "--profile", *self.profiles]

    def connect(self) -> Any:
        """The handle that dbt's own adapter opens, so that every setting of the profile holds."""
        from dbt.adapters.contracts.connection import Connection
        from dbt.adapters.factory import get_adapter_class_by_name

        connection = Connection(type=self.engine, name="thai_ratios", credentials=self.credentials)
        return get_adapter_class_by_name(self.engine).ConnectionManager.open(connection).handle


def without_secrets(message: object, secrets: set[str]) -> str:
    text = str(message)
    for secret in sorted(filter(None, secrets), key=len, reverse=True):
        text = text.replace(secret, "*****")
    return text


def read_target(folder: Path | None, profile: str, name: str) -> Target:
    from dbt.adapters.factory import load_plugin
    from dbt.config.profile import Profile
    from dbt.config.renderer import ProfileRenderer
    from dbt_common.context import set_invocation_context
    from dbt_common.events.event_manager_client import cleanup_event_logger

    path = _profiles_file(folder)
    profiles = _parsed(path)
    try:
        settings = profiles[profile]["outputs"][name]
        engine = settings["type"]
    except (KeyError, TypeError):
        raise UserError(f'{path} has no profile "{profile}" with a target "{name}" and its type.') from None
    if engine not in ENGINES:
        raise UserError(f'--target builds on postgres or spark, and "{name}" is neither. For DuckDB, give --output.')
    if find_spec(f"dbt.adapters.{engine}") is None:
        raise UserError(f"This target needs an extra: pip install 'thai-ratios[{engine}]'.")

    # Settings meant for the user's own dbt projects, such as DBT_SELECT, must not steer this one.
    for variable in list(os.environ):
        if variable.startswith("DBT_") and not variable.startswith("DBT_ENV_") and variable not in str(settings):
            del os.environ[variable]
    set_invocation_context(os.environ)
    cleanup_event_logger()
    secrets = set(_secrets(settings))
    try:
        _, rendered = Profile.render_profile(profiles[profile], profile, name, ProfileRenderer({}))
        kind = load_plugin(engine)
        given = kind.translate_aliases(
            {key: value for key, value in rendered.items() if key not in ("type", "threads")}
        )
        kind.validate(given)
        credentials = kind.from_dict(given)
    except Exception as error:
        # dbt's errors here share no class. A validation error's full text lists every setting.
        reason = " ".join(without_secrets(getattr(error, "message", error), secrets).split())
        raise UserError(f'{path}: the target "{name}" cannot be used. {reason}') from None
    # dbt takes a password that it cannot render as it stands.
    if unset := _VARIABLE.search(str(rendered.get("password"))):
        raise UserError(f'The target "{name}" takes its password from {unset[1]}, which is not set.')
    return Target(engine, {profile: {"target": name, "outputs": {name: settings}}}, credentials, secrets)


def _profiles_file(folder: Path | None) -> Path:
    """Looks where dbt does."""
    given = folder or os.environ.get("DBT_ENGINE_PROFILES_DIR") or os.environ.get("DBT_PROFILES_DIR")
    paths = [Path(place, "profiles.yml") for place in ([given] if given else [Path.cwd(), Path.home() / ".dbt"])]
    for path in paths:
        if path.is_file():
            return path
    raise UserError(f"There is no {' or '.join(map(str, paths))}: give its folder with --profiles-dir.")


def _parsed(path: Path) -> Any:
    import yaml

    try:
        return yaml.safe_load(path.read_bytes())
    except yaml.YAMLError as error:
        # The parser's own message quotes the line, which may hold a password.
        mark = getattr(error, "problem_mark", None)
        raise UserError(f"{path} is not valid YAML{f', near line {mark.line + 1}' if mark else ''}.") from None


def _secrets(setting: object, name: str = "") -> Iterator[str]:
    if isinstance(setting, dict):
        for key, value in setting.items():
            yield from _secrets(value, str(key))
        return
    is_secret = setting is not None and _SECRET_NAME.search(name)
    if is_secret:
        yield str(setting)
    for variable in _VARIABLE.findall(str(setting)):
        if is_secret or _SECRET_NAME.search(variable):
            yield os.environ.get(variable, "")
