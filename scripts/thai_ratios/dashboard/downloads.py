"""The workbooks that a page hands out. Each is written when its button is pressed, by the commands' own code."""

import re
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

import streamlit as st

from thai_ratios.dashboard.marts import Marts
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.reports.disclosure import prepare
from thai_ratios.reports.disclosure_workbook import write_disclosure
from thai_ratios.warehouse import open_warehouse

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def offer(label: str, file_name: str, content: Callable[[], bytes], help_text: str | None = None) -> None:
    st.download_button(label, content, file_name, XLSX, help=help_text, on_click="ignore", icon=":material/download:")


def offer_disclosure(marts: Marts, say: Phrases, symbol: str, basis: str) -> None:
    def content() -> bytes:
        # The page and its connection are gone by now.
        with open_warehouse(marts.path) as connection, TemporaryDirectory() as folder:
            path = Path(folder, "disclosure.xlsx")
            write_disclosure(prepare(connection, symbol, say.lang, basis), path)
            return path.read_bytes()

    safe_symbol = re.sub(r"[^\w&-]", "_", symbol)
    offer(say("disclosure.download"), f"{safe_symbol}_disclosure_{say.lang}.xlsx", content)
