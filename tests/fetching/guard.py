"""Keeps every request of a test on the stand-in. settfex goes through libcurl, which no patch of `socket` would see.

As a script, it runs the command under the same guard: guard.py LOG ORIGIN ARGUMENT...
"""

import socket
import sys
from urllib.parse import urlsplit

from curl_cffi import Curl, CurlOpt


class Strayed(BaseException):
    """Not an Exception, so that neither the library nor the command can take it for a failed request."""


def guards(origins, record):
    """Patches, as (owner, name, replacement). Each refuses before anything is sent."""
    set_option = Curl.setopt

    def refuse(what):
        record(what)
        raise Strayed(what)

    def setopt(curl, option, value):
        if option == CurlOpt.URL:
            url = urlsplit(value.decode() if isinstance(value, bytes) else value)
            if f"{url.scheme}://{url.netloc}" not in origins:
                refuse(url.geturl())
            set_option(curl, CurlOpt.PROXY, "")
        if option == CurlOpt.FOLLOWLOCATION and value:
            refuse("libcurl would follow a redirect to any host")
        return set_option(curl, option, value)

    def connect(_socket, address):
        refuse(f"a socket to {address}")

    return [(Curl, "setopt", setopt), (socket.socket, "connect", connect)]


if __name__ == "__main__":
    from thai_ratios.cli import main

    log, origin, *arguments = sys.argv[1:]
    with open(log, "a", buffering=1) as file:
        for patch in guards([origin], lambda what: print(what, file=file)):
            setattr(*patch)
        sys.exit(main(arguments))
