"""An amount of a document, with the words around it."""

from typing import NamedTuple

from thai_ratios.readers.notes.facts import Facts


class Amount(NamedTuple):
    number: str
    facts: Facts
    # From 1. A sentence's row is its paragraph, and its column is the amount's place there.
    row: int
    column: int
    label: str
    """A row's own words, with the rows of bare text just above it; in a sentence, those since the amount before."""
    heading: str
    """The last rows of bare text; in a sentence, all the words before the amount."""
    column_heading: str
    caption: str
    """What stands over the whole table; or the whole sentence."""
