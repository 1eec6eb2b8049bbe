"""Runs `thai-ratios`, and stops and records every attempt of the process to reach another host.

The first argument is the file for the record.
"""

import sys
from pathlib import Path

from thai_ratios.cli import main

RECORD = Path(sys.argv[1])


def watch(event, arguments):
    if event in ("socket.connect", "socket.sendto", "socket.bind"):
        host = arguments[1][0] if isinstance(arguments[1], tuple) else "127.0.0.1"
    elif event in ("socket.getaddrinfo", "socket.gethostbyname", "socket.gethostbyaddr"):
        host = arguments[0]
    elif event == "http.client.connect":
        host = f"{arguments[1]} by HTTP"
    else:
        return
    if host not in ("127.0.0.1", "::1", "localhost"):
        with RECORD.open("a") as record:
            print(event, host, file=record)
        raise OSError(f"{host} is another host")


RECORD.touch()
sys.addaudithook(watch)
sys.exit(main(sys.argv[2:]))
