"""The script that Streamlit runs for every page. Its argument is the warehouse."""

import sys
from pathlib import Path

import streamlit as st

from thai_ratios.dashboard import company_page, compare_page, controls, quality_page, screen_page
from thai_ratios.dashboard.marts import read_marts
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.errors import UserError

PAGES = {
    "company": company_page.show,
    "compare": compare_page.show,
    "screen": screen_page.show,
    "quality": quality_page.show,
}
LANGUAGES = {"th": "ไทย", "en": "English"}
ICON = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">
<path fill="#1c5d99" d="M1 9h4v6H1zM6 5h4v10H6zM11 1h4v14h-4z"/></svg>"""
STYLE = Path(__file__).with_name("page.css")


def main(warehouse: Path) -> None:
    st.set_page_config(page_title="thai-ratios", page_icon=ICON, layout="wide")
    st.html(STYLE)
    browser_language = "th" if (st.context.locale or "").startswith("th") else "en"
    say = Phrases(controls.chosen("lang", LANGUAGES, browser_language))
    with st.container(horizontal=True, key="menu"):
        st.html('<p class="brand">thai-ratios</p>')
        page = controls.switch(say("page"), "page", {name: say(f"page.{name}") for name in PAGES}, "company")
        controls.switch("ภาษา / Language", "lang", LANGUAGES, browser_language)
    try:
        with read_marts(warehouse) as marts:
            PAGES[page](marts, say)
    except UserError as error:
        controls.notice(f"{say('unreadable')} {error}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
