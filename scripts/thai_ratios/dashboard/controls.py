"""Controls whose choice lives in the page's address, and text that is never read as markup.

The address is the only state: it can be shared, it survives a reload, and a value that is not on offer is ignored.
"""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from html import escape
from typing import Any

import streamlit as st

PAGE_SIZE = 50


def chosen(name: str, options: Collection[str], default: str) -> str:
    given: str | None = st.query_params.get(name)
    return given if given is not None and given in options else default


def _bound(name: str, value: object, look: object, encode: Callable[[Any], object] = str) -> dict[str, Any]:
    """The arguments that set a widget to `value` and write its changes to the address."""
    # A widget whose text changes has to be a new one, or the browser keeps the old words.
    key = f"{name}-{hash(str(look)) % 2**32:x}"
    st.session_state[key] = value

    def write_address() -> None:
        changed = st.session_state[key]
        if name == "page":
            st.query_params.from_dict(
                {kept: st.query_params[kept] for kept in ("lang", "symbol") if kept in st.query_params}
            )
        if changed is None:
            st.query_params.pop(name, None)
        else:
            st.query_params[name] = encode(changed)

    return {"key": key, "on_change": write_address}


def switch(label: str, name: str, options: Mapping[str, str], default: str) -> str:
    """Streamlit reads these options as Markdown, so they must be the dashboard's own words."""
    value = chosen(name, options, default)
    st.segmented_control(
        label,
        list(options),
        format_func=options.get,
        required=True,
        label_visibility="collapsed",
        **_bound(name, value, options),
    )
    return value


def select(label: str, name: str, options: Mapping[str, str], default: str | None = None, **look: object) -> str:
    value = chosen(name, options, next(iter(options)) if default is None else default)
    st.selectbox(
        label, list(options), format_func=options.get, filter_mode="contains", **look, **_bound(name, value, options)
    )
    return value


def search(label: str, name: str, options: Mapping[str, str]) -> None:
    """Stays empty when the address names something that is not on offer."""
    st.selectbox(
        label,
        list(options),
        format_func=options.get,
        filter_mode="contains",
        placeholder=label,
        width=640,
        label_visibility="collapsed",
        **_bound(name, chosen(name, options, "") or None, options),
    )


def select_many(
    label: str, name: str, options: Mapping[str, str], default: Sequence[str], most: int | None = None, **look: object
) -> list[str]:
    given = st.query_params.get(name)
    # An address typed by hand may have symbols in lower case.
    asked = (value if value in options else value.strip().upper() for value in (given or "").split(","))
    values = [value for value in dict.fromkeys(asked) if value in options][:most]
    if not values and given != "":
        values = list(default)
    st.multiselect(
        label,
        list(options),
        format_func=options.get,
        max_selections=most,
        filter_mode="contains",
        select_all=False,
        **look,
        **_bound(name, values, options, ",".join),
    )
    return values


def number(label: str, name: str, placeholder: str) -> float | None:
    try:
        given = float(st.query_params.get(name, "nan"))
    except ValueError:
        given = math.nan
    value = given if abs(given) < 1e18 else None
    st.number_input(
        label,
        value=None,
        step=1.0,
        format="%g",
        placeholder=placeholder,
        label_visibility="collapsed",
        **_bound(name, value, label),
    )
    return value


def is_on(name: str) -> bool:
    return bool(st.query_params.get(name) == "on")


def toggle(label: str, name: str, help_text: str | None = None) -> None:
    """Read it with `is_on`, so that it can stand below what it changes."""
    st.toggle(label, help=help_text, **_bound(name, is_on(name), label, lambda on: "on" if on else "off"))


def tabs(name: str, options: Mapping[str, str], default: str | None = None) -> tuple[str, Any]:
    """The open tab and its container. Only that tab needs drawing."""
    value = chosen(name, options, default or next(iter(options)))
    by_label = {label: option for option, label in options.items()}
    containers = st.tabs(list(by_label), **_bound(name, options[value], options, by_label.get))
    return value, containers[list(options).index(value)]


def first_row(label: str, row_count: int) -> int:
    """Where the chosen page of a long table starts."""
    if row_count <= PAGE_SIZE:
        return 0
    pages = {
        str(start): f"{start + 1:,}–{min(start + PAGE_SIZE, row_count):,} / {row_count:,}"
        for start in range(0, row_count, PAGE_SIZE)
    }
    # Not in the address: a list that changes length starts again from its top.
    start = st.selectbox(label, list(pages), format_func=pages.get, width=240)
    return int(start)


def title(text: str, detail: str = "", note_text: str = "") -> None:
    st.html(f'<h1>{escape(text)} <span>{escape(detail)}</span></h1><p class="note">{escape(note_text)}</p>')


def heading(text: str, note_text: str = "", level: int = 2) -> None:
    st.html(f'<h{level}>{escape(text)}</h{level}><p class="note">{escape(note_text)}</p>')


def paragraph(text: str, command: str = "") -> None:
    st.html(f"<p>{escape(text)}" + (f" <code>{escape(command)}</code>" if command else "") + "</p>")


def note(text: str) -> None:
    st.html(f'<p class="note">{escape(text)}</p>')


def warning(text: str) -> None:
    st.html(f'<p class="note warning">{escape(text)}</p>')


def notice(text: str) -> None:
    st.html(f'<p class="notice" role="status">{escape(text)}</p>')
