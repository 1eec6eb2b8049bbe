"""The one line that stands for a table's blanks: how many they are, what would fill them, and a way to see them."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from thai_ratios import missing
from thai_ratios.dashboard import controls, downloads
from thai_ratios.dashboard.marts import Marts
from thai_ratios.dashboard.phrases import Phrases

FIGURES_NAMED = 2


def show(
    marts: Marts, say: Phrases, counts: dict[str, int], symbols: Sequence[str], rulebook: str, basis: str | None
) -> None:
    """`counts` is by the nouns of `say.count`. The workbook is the one that `missing` writes, for every rulebook."""
    if not any(counts.values()):
        return

    def needs(ratios: tuple[str, ...] | None, or_typed: bool = False) -> missing.Needs:
        return marts.remembered(
            ("needs", tuple(symbols), basis, ratios, or_typed),
            lambda: missing.find_needs(marts.connection, symbols, basis=basis, ratios=ratios, or_typed=or_typed),
        )

    words = [say("blanks", what=say.listed([say.count(noun, count) for noun, count in counts.items() if count]))]
    commands = []
    if lacks_input := any(count for noun, count in counts.items() if noun != "priced_quarters"):
        words.append(what_would_fill(say, needs((rulebook,))))
        commands = [command for _, command in missing.advice(needs((rulebook,)), say.lang)][:1]
    with st.container(border=True, key="blanks", horizontal=True, vertical_alignment="center"):
        controls.paragraph(" ".join(words), *commands)
        if any(count for noun, count in counts.items() if noun != "values"):
            controls.toggle(say("blanks.show"), "blanks")
        # Where filings are all that is asked for, the workbook is the other way: their lines, typed by hand.
        if lacks_input and (figures := needs(None).figures or needs(None, or_typed=True).figures):
            name = marts.remembered(("name", tuple(symbols)), lambda: missing.workbook_name(marts.connection, symbols))
            content = partial(missing.workbook_bytes, figures, say.lang)
            downloads.offer(say("blanks.download"), name, content, say("blanks.help"))


def what_would_fill(say: Phrases, needs: missing.Needs) -> str:
    wanted = [say("blanks.market_caps")] if needs.market_caps else []
    wanted += [say.count("filings", len(needs.filings))] if needs.filings else []
    if needs.figures:
        names = list(dict.fromkeys(figure.name.say(say.lang) for figure in needs.figures))
        examples = ", ".join(names[:FIGURES_NAMED] + ["…"] * (len(names) > FIGURES_NAMED))
        wanted.append(f"{say.count('figures', len(needs.figures))} ({examples})")
    if wanted:
        return say("blanks.need", what=say.listed(wanted))
    return say("blanks.unfillable" if needs.unfillable else "blanks.need_statements")
