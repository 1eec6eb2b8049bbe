"""Starts Streamlit so that it talks to the user's browser and to nothing else."""

import importlib
import ipaddress
import os
import socket
import sys
import threading
import time
import webbrowser
from contextlib import redirect_stdout
from pathlib import Path
from typing import TextIO

from streamlit import net_util
from streamlit.web import bootstrap

from thai_ratios.errors import UserError

APP = Path(__file__).with_name("app.py")

# Streamlit's own font has no Thai. The others are those that Windows, macOS and Linux install.
FONTS = "Source Sans, Sarabun, Noto Sans Thai, Leelawadee UI, Thonburi, Loma, Garuda, sans-serif"

# These win over the user's own Streamlit configuration.
SETTINGS = {
    "browser.gatherUsageStats": False,
    "client.showErrorLinks": False,
    "client.toolbarMode": "minimal",
    "global.developmentMode": False,
    "logger.hideWelcomeMessage": True,
    "logger.level": "warning",
    "runner.magicEnabled": False,
    "server.baseUrlPath": "",
    "server.enableCORS": True,
    "server.fileWatcherType": "none",
    "server.headless": True,
    "theme.base": "light",
    "theme.codeFont": "Source Code Pro, Tlwg Mono, monospace",
    "theme.font": FONTS,
    "theme.headingFont": FONTS,
    "theme.primaryColor": "#1c5d99",
}


def serve(warehouse: Path, host: str, port: int, proxy_name: str | None, *, opens_browser: bool) -> None:
    address = ipaddress.ip_address(free_address(host, port))
    settings = {**SETTINGS, "server.address": str(address), "server.port": port}
    proxies = [proxy_name] if proxy_name else []
    settings["server.corsAllowedOrigins"] = proxies
    if address.is_loopback:
        # A web page could otherwise read the data by pointing a name of its own at this machine.
        settings["server.allowedHosts"] = ["localhost", host, str(address), *proxies]
    else:
        print(f"warning: there is no login: anyone who can reach {host} sees the data.", file=sys.stderr)

    # Streamlit asks outside hosts for this machine's addresses when a page of another origin connects,
    # and no setting turns that off.
    net_util.get_external_ip = net_util.get_internal_ip = lambda: None

    reachable = ("127.0.0.1" if address.version == 4 else "::1") if address.is_unspecified else str(address)
    threading.Thread(target=announce, args=(reachable, port, opens_browser, sys.stdout), daemon=True).start()
    bootstrap.load_config_options(settings)
    # Streamlit prints as it stops, and never stops if that fails, as it does once a pipe's reader has gone.
    with open(os.devnull, "w", encoding="utf-8") as nowhere, redirect_stdout(nowhere):
        bootstrap.run(str(APP), False, [str(warehouse.absolute())], settings)
    # Python aborts if it exits while a page's thread is inside DuckDB.
    for thread in threading.enumerate():
        if thread.name.startswith("ScriptRunner"):
            thread.join(timeout=30)


def free_address(host: str, port: int) -> str:
    try:
        family, kind, _, _, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        with socket.socket(family, kind) as probe:
            if os.name == "posix":
                probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            probe.bind(address)
    except (OSError, UnicodeError) as error:
        raise UserError(f"Cannot listen on {host}, port {port}: {error}. Give another --port or --host.") from None
    return str(address[0])


def announce(address: str, port: int, opens_browser: bool, output: TextIO) -> None:
    # Streamlit imports pandas for the first chart, which would hold up the first page.
    importlib.import_module("pandas")
    while True:
        try:
            socket.create_connection((address, port), timeout=1).close()
            break
        except OSError:
            time.sleep(0.1)
    url = f"http://[{address}]:{port}" if ":" in address else f"http://{address}:{port}"
    print(f"The dashboard is at {url} (Ctrl+C stops it).", file=output, flush=True)
    # With no display, webbrowser would take over the terminal with a text browser.
    has_display = sys.platform != "linux" or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")))
    if opens_browser and has_display:
        webbrowser.open(url)
