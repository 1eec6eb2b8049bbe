"""Starts the dashboard as a user would, and reads its pages."""

import socket
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from playwright.sync_api import expect

READ_ROWS = """table => [...table.rows].map(
    row => [...row.cells].map(cell => [...cell.children].map(part => part.textContent).join(" | "))
)"""
READ_CARDS = """list => [...list.children].map(
    card => [...card.querySelectorAll("span:not(:has(*))")].map(part => part.textContent)
)"""


@dataclass
class Server:
    port: int
    process: subprocess.Popen
    outside_contacts: Path

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"


@contextmanager
def serving(warehouse, folder, *flags):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    record, log = folder / "outside_contacts.txt", folder / "stderr.txt"
    command = [sys.executable, Path(__file__).with_name("watched_command.py"), record, "dashboard"]
    command += ["--warehouse", warehouse, "--port", str(port), "--no-browser", *flags]
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with log.open("w") as errors, subprocess.Popen(command, cwd=folder, stderr=errors, **pipes) as process:
        try:
            server = Server(port, process, record)
            assert server.url in process.stdout.readline(), log.read_text()
            yield server
        finally:
            # It has to stop even when nobody reads its output any more.
            process.stdout.close()
            process.terminate()
            try:
                process.wait(timeout=60)
            finally:
                process.kill()
    assert record.read_text() == ""
    assert "Traceback" not in log.read_text()


def table(page, name):
    return page.get_by_role("table", name=name, exact=True)


def rows(page, name):
    """The table's text, header first. A cell's second line follows a bar."""
    return table(page, name).evaluate(READ_ROWS)


def row(page, name, label):
    return next(cells[1:] for cells in rows(page, name) if cells[0] == label)


def settle(page):
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")


def choose(page, label, typed, option=None):
    settle(page)
    box = page.get_by_role("combobox", name=label)
    box.click()
    box.fill(typed)
    page.get_by_role("option", name=option or typed).first.click()


def press(page, name):
    settle(page)
    page.get_by_test_id("stButtonGroup").get_by_text(name, exact=True).click()


def explanation(page, cell, every_step=False):
    settle(page)
    cell.click()
    expect(page.get_by_role("dialog")).to_be_visible()
    settle(page)
    shown = page.get_by_role("dialog").locator("pre")
    if every_step:
        switch_on(page, "Show every step")
        expect(shown).to_contain_text("└─")
    text = shown.inner_text()
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(0)
    return text


def cards(page, name="Headline figures"):
    """Each headline card's lines, by its name."""
    figures = page.get_by_role("list", name=name)
    return {first: rest for first, *rest in figures.evaluate(READ_CARDS)}


def switch_on(page, label):
    settle(page)
    page.get_by_text(label, exact=True).click()


def downloaded(page, button):
    settle(page)
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return download.value


def chart(page, title):
    return page.get_by_test_id("stColumn").filter(has=page.get_by_role("heading", name=title))
