import http.client
import os
import shutil
import signal
import socket
from urllib.parse import urlencode

import duckdb
import pytest
from driving import explanation, press, serving, settle, table
from playwright.sync_api import expect
from small_market import MARKUP
from support import run


def handshake(server, **headers):
    """The status that the dashboard gives to a page that wants to talk to it."""
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)
    upgrade = {"Connection": "Upgrade", "Upgrade": "websocket", "Sec-WebSocket-Version": "13"}
    connection.request("GET", "/_stcore/stream", headers={**upgrade, "Sec-WebSocket-Key": "A" * 22 + "==", **headers})
    status = connection.getresponse().status
    connection.close()
    return status


def test_it_listens_on_one_loopback_address_only(small):
    # Binding another address to the port would fail if the dashboard held them all.
    with socket.socket() as other:
        other.bind(("127.0.0.2", small.port))
    with socket.socket() as same, pytest.raises(OSError, match="in use"):
        same.bind(("127.0.0.1", small.port))


def test_a_page_of_another_site_is_refused_without_asking_any_host(small):
    assert handshake(small, Origin=small.url) == 101
    assert handshake(small, Origin="http://other.invalid") == 403
    assert handshake(small, Origin="http://other.invalid", Host="other.invalid") == 403
    assert small.outside_contacts.read_text() == ""


def test_a_port_in_use_is_a_clear_error(small, small_warehouse):
    result = run("dashboard", "--warehouse", small_warehouse, "--port", small.port, "--no-browser", timeout=120)
    assert result.returncode == 1
    assert f"Cannot listen on 127.0.0.1, port {small.port}" in result.stderr


def test_a_named_proxy_is_served_and_the_users_streamlit_settings_send_nothing(page, small_warehouse, tmp_path):
    (tmp_path / ".streamlit").mkdir()
    (tmp_path / ".streamlit/config.toml").write_text("[browser]\ngatherUsageStats = true\n[server]\nheadless = false\n")
    with serving(small_warehouse, tmp_path, "--proxy-name", "ratios.invalid") as server:
        assert handshake(server, Origin="https://ratios.invalid", Host="ratios.invalid") == 101
        page.goto(server.url)
        expect(table(page, "Ratios by period")).to_be_visible()
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(timeout=60) == 0


def test_the_next_page_shows_a_replaced_warehouse(page, small_warehouse, sample_warehouse, tmp_path):
    warehouse = shutil.copy(small_warehouse, tmp_path / "warehouse.duckdb")
    with serving(warehouse, tmp_path) as server:
        page.goto(f"{server.url}/?page=screen")
        expect(page.get_by_role("link", name="ALPHA")).to_be_visible()
        settle(page)
        # A writer gets the file only if no reader holds it.
        duckdb.connect(warehouse).close()

        os.replace(shutil.copy(sample_warehouse, tmp_path / "new.duckdb"), warehouse)
        press(page, "Lowest first")
        expect(page.get_by_role("link", name="MOCKTEA")).to_be_visible()
        expect(page.get_by_role("link", name="ALPHA")).to_have_count(0)

        warehouse.unlink()
        press(page, "Company")
        expect(page.get_by_text("There is no warehouse at")).to_be_visible()


def test_names_stay_text(page, small):
    page.goto(f"{small.url}/?symbol=S%26J&tab=sec&sec_charts=debt_to_equity")
    expect(page.get_by_role("heading", level=1)).to_have_text(f"S&J {MARKUP}")
    expect(page.locator(".mark-symbol").first).to_be_attached()
    settle(page)
    page.get_by_role("combobox", name="symbol or name").click()
    expect(page.get_by_role("option", name="S&J")).to_have_text(f"S&J · {MARKUP}")
    page.keyboard.press("Escape")
    assert MARKUP in explanation(page, table(page, "Ratios by period").get_by_role("button", name="4.00"))
    assert page.locator("img").count() == 0
    page.goto(f"{small.url}/?symbol=O%27HARA&tab=sec")
    expect(page.get_by_text("General business · Steel' or 1=1 -- <b> · ")).to_be_visible()


def test_an_address_with_nonsense_in_it_falls_back(page, small):
    page.goto(f"{small.url}/?{urlencode({'symbol': MARKUP})}")
    expect(page.get_by_text(f"no statements of {MARKUP.upper()}.")).to_be_visible()
    names = "lang tab basis span period efin_charts rulebook family sector quarter efin_ratios view roe_pct_at_least"
    nonsense = urlencode(dict.fromkeys([*names.split(), "symbols", "blanks"], "x'\"; --"))
    pages = {"company": "Ratios by period", "compare": "Side by side", "screen": "Ranking", "quality": "Input files"}
    for name, shown in pages.items():
        page.goto(f"{small.url}/?page={name}&{nonsense}")
        expect(table(page, shown)).to_be_visible()
