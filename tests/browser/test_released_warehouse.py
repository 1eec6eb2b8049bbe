"""Today's dashboard opens a warehouse that an earlier release built."""

from driving import serving, settle
from playwright.sync_api import expect


def test_every_page_opens(page, released_warehouse, tmp_path):
    addresses = {"symbol=DEMO": "Return on equity", "page=screen": "DEMO", "page=quality": "Findings"}
    addresses |= {"page=compare": "Over time", "symbol=NEWBIE&tab=sec": "Blank:"}
    with serving(released_warehouse, tmp_path) as server:
        for address, words in addresses.items():
            page.goto(f"{server.url}/?lang=en&{address}")
            expect(page.get_by_text(words).first).to_be_visible()
            settle(page)
            expect(page.get_by_test_id("stException")).to_have_count(0)
