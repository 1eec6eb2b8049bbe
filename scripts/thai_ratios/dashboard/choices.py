"""What each family's pages show before the user has chosen."""

from collections.abc import Mapping

from thai_ratios.dashboard.marts import Row
from thai_ratios.reports.overview import OF_GENERAL_BUSINESSES, OTHER_READINGS

RULEBOOKS = ("efin", "set", "sec")
VALUATIONS = ("pe", "pbv")

# Ratios in order of interest, in any rulebook. A family has the usual ones after its own.
USUAL = (
    "roe_pct", "roa_pct", "debt_to_equity", "current_ratio", "net_profit_margin_ytd_pct", "net_profit_margin_pct",
    "pe", "pbv", "ebit_margin_pct", "ebitda_margin_pct", "cash_cycle_days", "total_asset_turnover", "collection_days",
)  # fmt: skip
LENDING = ("nim_pct", "npl_pct", "ibd_to_equity", "roe_pct", "roa_pct", "pbv")
OF_INTEREST = {
    "general": ("roe_pct", "net_profit_margin_ytd_pct", "debt_to_equity", "current_ratio", "roa_pct"),
    "bank": ("nim_pct", "npl_pct", "car_pct", "roe_pct", "roa_pct", "pbv"),
    "finance": LENDING,
    "leasing": LENDING,
    "personal_loan": LENDING,
    "asset_management": ("debt_to_equity", "roe_pct", "icr"),
    "securities": ("ncr_pct", "roe_pct", "net_profit_margin_ytd_pct", "ibd_to_equity"),
    "insurance": ("roe_pct", "net_profit_margin_ytd_pct", "pbv"),
    "life_insurance": ("car_pct", "roe_pct", "investment_assets_to_reserves_pct"),
    "fund": ("roe_pct", "pbv", "dividend_coverage"),
}

# A shared address may set a limit on one of these without naming it among its ratios, so the order must stay.
SCREENED = (
    "roe_pct", "roa_pct", "debt_to_equity", "current_ratio", "pe", "pbv", "net_profit_margin_pct",
    "total_asset_turnover", "collection_days", "cash_cycle_days", "ebit_margin_pct",
)  # fmt: skip


def is_literal(ratio: Row) -> bool:
    """A second reading of efin's manual, or a ratio that says nothing of its own outside general businesses.

    There the inventory turnover is fixed at 0, and the fixed asset turnover is the total asset turnover.
    """
    is_idle = ratio["family"] != "general" and ratio["ratio"] in OF_GENERAL_BUSINESSES
    return bool(is_idle or ratio["ratio"] in OTHER_READINGS)


def by_interest(ratios: Mapping[str, Row]) -> list[str]:
    family = next(iter(ratios.values()))["family"]
    names = dict.fromkeys([*OF_INTEREST.get(family, ()), *USUAL, *ratios])
    return [name for name in names if name in ratios and not is_literal(ratios[name])]


def for_screen(ratios: Mapping[str, Row]) -> list[str]:
    return [name for name in dict.fromkeys([*SCREENED, *ratios]) if name in ratios]
