"""The `thai-ratios` command."""

import argparse
import importlib
import io
import os
import sys

from thai_ratios import __version__
from thai_ratios.errors import UserError

COMMANDS = {
    "fetch": "download filings, market caps and the company list into the input folder",
    "build": "build a warehouse from a folder of statements",
    "missing": "list the filings and figures that would fill the blanks",
    "show": "print a company's recent ratios",
    "explain": "show how one ratio came about, down to the rows behind it",
    "disclose": "write the ratio table of an SEC filing as a workbook",
    "export": "write the marts as Parquet, CSV or workbooks",
    "dashboard": "open the warehouse in a browser",
}


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="thai-ratios", description="Financial ratios by three Thai rulebooks.")
    parser.add_argument("--version", action="version", version=f"thai-ratios {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        if arguments[:1] == [name]:
            module = importlib.import_module(f"thai_ratios.commands.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser.parse_args(arguments)


def main(arguments: list[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Cron and Windows pipes often default to an encoding that has no Thai.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    options = parse(sys.argv[1:] if arguments is None else arguments)
    try:
        status: int = options.run(options) or 0
        if sys.stdout:  # It is None under `>&-`.
            sys.stdout.flush()
        return status
    except UserError as error:
        print(f"error: {error}", file=sys.stderr)
        return error.exit_status
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        print(f"error: {error}", file=sys.stderr)
        return 4
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return 130
