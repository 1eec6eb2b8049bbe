import shutil

import pytest
from driving import serving
from playwright.sync_api import expect, sync_playwright
from small_market import write_small_market
from sparse_market import write_sparse_market

PATIENCE_MS = 60_000
expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def small_warehouse(build_once, tmp_path_factory):
    return build_once("small_market", write_small_market(tmp_path_factory.mktemp("small_market")))


@pytest.fixture(scope="session")
def small(small_warehouse, tmp_path_factory):
    with serving(small_warehouse, tmp_path_factory.mktemp("server")) as server:
        yield server


@pytest.fixture(scope="session")
def sparse(build_once, tmp_path_factory):
    warehouse = build_once("sparse_market", write_sparse_market(tmp_path_factory.mktemp("sparse_market")))
    with serving(warehouse, tmp_path_factory.mktemp("server")) as server:
        yield server


@pytest.fixture(scope="session")
def sample(sample_warehouse, tmp_path_factory):
    with serving(sample_warehouse, tmp_path_factory.mktemp("server")) as server:
        yield server


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium")
    assert chromium, "These tests need `chromium` on the path: apt-get install chromium fonts-thai-tlwg"
    with sync_playwright() as playwright:
        # No name resolves, so a request for another host is recorded below but never leaves the machine.
        flags = ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
        yield playwright.chromium.launch(executable_path=chromium, args=flags)


@pytest.fixture(scope="session")
def profile(browser):
    """One for all tests, so that Streamlit's scripts stay in the browser's cache."""
    context = browser.new_context(viewport={"width": 1360, "height": 1100}, locale="en-GB")
    context.set_default_timeout(PATIENCE_MS)
    return context


@pytest.fixture
def page(profile):
    """Every test also proves that its pages asked no other host for anything, and ran no stray script."""
    page = profile.new_page()
    addresses, faults = [], []
    page.on("request", lambda request: addresses.append(request.url))
    page.on("websocket", lambda websocket: addresses.append(websocket.url))
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    yield page
    faults += page.get_by_test_id("stException").all_inner_texts()
    page.close()
    local = ("http://127.0.0.1:", "ws://127.0.0.1:", "blob:http://127.0.0.1:", "data:")
    assert addresses
    assert [address for address in addresses if not address.startswith(local)] == []
    assert faults == []
