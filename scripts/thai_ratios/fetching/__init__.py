"""Fills an input folder from the SEC's and SET's public sites. Only this package and its command use the network."""

from thai_ratios.errors import UserError


class UnknownLibrary(UserError):
    def __init__(self) -> None:
        super().__init__("fetch cannot work with this version of settfex: run `pip install settfex==0.26.0`.")
