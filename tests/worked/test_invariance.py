import pytest

from worked.twins import SYMBOLS


def cells_of(worked, symbol):
    return {key[1:]: cell for key, cell in worked.cells.items() if key[0] == symbol}


@pytest.mark.parametrize("twin", ["SHUFFLED", "UNITS", "CUMULATIVE"])
@pytest.mark.parametrize("symbol", SYMBOLS)
def test_row_order_unit_and_cumulative_reporting_change_no_ratio(worked, symbol, twin):
    original = cells_of(worked, symbol)
    assert sum(value is not None for value, _ in original.values()) > 50
    assert cells_of(worked, f"{symbol}-{twin}") == original
