"""Financial ratios of Thai companies, by the rulebooks of efin, SET and the SEC."""

__version__ = "3.0.0"
