"""A user's own ratios and covenants, good and bad, beside seeded random text in their place."""

import random
import re

from worked import steady, suspects

RATIOS = [
    dict(ratio="dupont_margin_pct", numerator="earnings", denominator="income", name_en="<b>Margin</b>"),
    dict(ratio="dupont_turnover", numerator="ttm(income)", denominator="avg(total_assets)"),
    dict(ratio="dupont_leverage", numerator="avg(total_assets)", denominator="avg(book)"),
    dict(ratio="tangible_return_pct", numerator="0.8 * ttm(ebit)", denominator="avg(total_equity – goodwill)"),
    dict(ratio="tangible_equity", numerator="Total_Equity - goodwill", name_th="ส่วนของผู้ถือหุ้นที่มีตัวตน"),
    dict(ratio="growth", numerator="ytd(ebitda) - year_ago(ytd(ebitda))", denominator="prev(qtr(ebitda)) * 4"),
    dict(ratio="cancels", numerator="cash", denominator="0.3 * cash - 0.1 * (3 * cash)"),
    dict(ratio="negative", numerator="cash", denominator="-(ibd - cash)", statement_types="general"),
    dict(ratio="funding", numerator="deposits", denominator="total_assets", statement_types="ธนาคาร, 2"),
    dict(ratio="funding", numerator="ibd", denominator="total_assets", statement_types="general"),
    dict(ratio="net_debt", numerator="net_debt + cash", statement_types="general"),
    dict(ratio="lacking", numerator="liquid_assets", denominator="year_ago(cash)", statement_types="general"),
    dict(ratio="return", numerator="net_profit_parent", denominator="total_assets", statement_types="general"),
]
# Each with what its finding must say.
MISTAKES = [
    (
        dict(numerator="ebit - goodwil"),
        'At character 8, "goodwil" is no account, named sum or window. The nearest is goodwill.',
    ),
    (dict(numerator="cash", denominator="ttm(total_assets)"), 'At character 5, "total_assets" is a balance'),
    (dict(numerator="ebit / cash"), 'At character 6, "/" divides'),
    (dict(numerator="avg(cash"), "It ends where a term or a closing bracket is still needed."),
    (dict(numerator="cash) + (ppe"), 'At character 5, ")" cannot stand there.'),
    (dict(numerator="cash * ppe"), 'At character 8, "ppe" cannot stand there.'),
    (dict(numerator="1,000 * cash"), 'At character 1, "1,000" is no factor'),
    (dict(numerator="ytd(prev(ebit))"), '"ebit" is in too many windows'),
    (dict(numerator="9999 * (9999 * cash)"), '"cash" has a factor over a million'),
    (dict(numerator="cash" + " + cash" * 200), "It is longer than 1,000 characters."),
    (dict(numerator="cash'; drop table workings.accounts; --"), 'At character 1, "cash\';" is no account'),
    (dict(numerator="{{ run_query('select 1') }}"), 'At character 1, "{{" is no account'),
    (dict(denominator="cash"), 'Cannot use the numerator "".'),
    (dict(ratio="my ratio", numerator="cash"), 'Cannot use the ratio "my ratio".'),
    (dict(ratio="cash", numerator="cash"), "an account's key as the ratio"),
    (dict(numerator="cash", statement_types="general shops"), 'Cannot use statement_types "general shops".'),
    (dict(ratio="twice", numerator="cash"), "two formulas for one statement type"),
    (dict(ratio="twice", numerator="ppe", statement_types="fund"), "two formulas for one statement type"),
]
BALANCES = ["cash", "total_assets", "goodwill"]
FLOWS = ["net_profit", "finance_costs"]
DEBRIS = [*"+-*/()'\";,.%\\{}$\n\t", " ", "  ", "ttm", "avg", "cash", "0", "1e9", "--", "/*", "หนี้", "😀", "select"]


def random_sum(rng, depth=0):
    """Mostly well formed."""

    def term():
        factor = rng.choice(["", "", "", "2 * ", "0.25*"])
        if depth < 2 and rng.random() < 0.4:
            return f"{factor}{rng.choice(['', 'avg', 'prev', 'year_ago'])}({random_sum(rng, depth + 1)})"
        name = rng.choice([*BALANCES, *FLOWS, *(f"{window}({flow})" for window in ("qtr", "ttm") for flow in FLOWS)])
        return f"{factor}{name}" if factor or rng.random() < 0.8 else f"{name} * 3"

    return (
        rng.choice(["", "", "-"]) + term() + "".join(rng.choice([" + ", "-"]) + term() for _ in range(rng.randrange(3)))
    )


def random_texts():
    rng, texts = random.Random(6), []
    for number in range(400):
        pieces = re.findall(r"\w+|.", random_sum(rng))
        for _ in range(number % 4):
            place = rng.randrange(len(pieces) + 1)
            pieces[place : place + rng.randrange(2)] = rng.choices(DEBRIS, k=rng.randrange(2))
        texts.append("".join(pieces))
    return texts


def add_to(folder):
    steady.add_to(folder)
    suspects.add_to(folder)
    for row in RATIOS:
        folder.add("own_ratios", **row)
    for number, (row, _) in enumerate(MISTAKES):
        folder.add("own_ratios_mistakes", **{"ratio": f"mistake_{number}", **row})
    for number, text in enumerate(random_texts()):
        folder.add("own_ratios_random", ratio=f"random_{number}", numerator=text, statement_types="fund")
    covenant = dict(symbol="DEVELOPER", operator=">=")
    folder.add("covenants", name="Floor", numerator="total_equity - goodwill", threshold=7000, **covenant)
    folder.add("covenants", name="Return", numerator="0.8 * earnings", denominator="avg(book)", threshold=1, **covenant)
    folder.add("covenants", name="Slip", numerator="total_equty", threshold=1, **covenant)
