"""The script that Streamlit runs for every page. Its argument is the warehouse."""

import sys
from pathlib import Path

import streamlit as st

from thai_ratios.dashboard import company_page, controls, quality_page, screen_page
from thai_ratios.dashboard.marts import read_marts
from thai_ratios.dashboard.phrases import Phrases
from thai_ratios.errors import UserError

PAGES = {"company": company_page.show, "screen": screen_page.show, "quality": quality_page.show}
LANGUAGES = {"th": "ไทย", "en": "English"}
ICON = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">
<path fill="#1c5d99" d="M1 9h4v6H1zM6 5h4v10H6zM11 1h4v14h-4z"/></svg>"""
STYLE = """<style>
[data-testid="stMainBlockContainer"] { padding: 1.25rem min(3rem, 4vw) 4rem; max-width: 1500px; }
[data-testid="stHeader"] { display: none; }
.stHtml h1 { font-size: 1.6rem; line-height: 1.5; margin: 0; padding: 0; overflow-wrap: anywhere; }
.stHtml h2 { font-size: 1.2rem; line-height: 1.5; margin: 0.5rem 0 0; padding: 0; }
.stHtml h3 { font-size: 1rem; line-height: 1.5; margin: 0; padding: 0; }
.stHtml h1 span { font-weight: 400; }
.stHtml p { margin: 0; overflow-wrap: anywhere; }
.stHtml .note { color: #5b6470; font-size: 0.9rem; }
.stHtml .notice { background: #eef4fa; border-radius: 0.5rem; padding: 0.75rem 1rem; }
.stHtml .explanation { font-size: 0.85rem; line-height: 1.5; overflow-x: auto; }
</style>"""


def main(warehouse: Path) -> None:
    st.set_page_config(page_title="thai-ratios", page_icon=ICON, layout="wide")
    st.html(STYLE)
    browser_language = "th" if (st.context.locale or "").startswith("th") else "en"
    say = Phrases(controls.chosen("lang", LANGUAGES, browser_language))
    with st.container(horizontal=True, horizontal_alignment="distribute"):
        page = controls.switch(say("page"), "page", {name: say(f"page.{name}") for name in PAGES}, "company")
        controls.switch("ภาษา / Language", "lang", LANGUAGES, browser_language)
    try:
        with read_marts(warehouse) as marts:
            PAGES[page](marts, say)
    except UserError as error:
        controls.notice(f"{say('unreadable')} {error}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
