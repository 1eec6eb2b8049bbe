"""`thai-ratios dashboard`: serves the warehouse to a browser."""

import argparse
import importlib.util

from thai_ratios.errors import UserError
from thai_ratios.warehouse import add_warehouse_argument, open_warehouse


def port_number(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 65535:
        raise argparse.ArgumentTypeError(f"{text!r} is not a port from 1 to 65535")
    return int(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_warehouse_argument(parser)
    parser.add_argument("--port", type=port_number, default=8501, metavar="N", help="default: %(default)s")
    parser.add_argument(
        "--host", default="127.0.0.1", metavar="ADDRESS", help="the address to listen on; default: %(default)s"
    )
    parser.add_argument(
        "--proxy-name", metavar="NAME", help="the host name of a reverse proxy that stands in front of the dashboard"
    )
    parser.add_argument("--no-browser", action="store_true", help="print the address without opening it")


def run(options: argparse.Namespace) -> None:
    with open_warehouse(options.warehouse):
        pass
    if importlib.util.find_spec("streamlit") is None:
        raise UserError(
            "The dashboard needs Streamlit. Install it with `pip install 'thai-ratios[dashboard]'`, "
            "or in a checkout with `pip install '.[dashboard]'`."
        )
    from thai_ratios.dashboard.server import serve

    serve(options.warehouse, options.host, options.port, options.proxy_name, opens_browser=not options.no_browser)
