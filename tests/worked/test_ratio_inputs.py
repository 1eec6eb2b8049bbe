"""What each value rests on. A figure of `steady` is its base times 10 in March 2022, and 19 in June 2024."""

import pytest

from worked.steady import COMMON, DATED_DEBT


def inputs(results, symbol, period_end, name, basis="consolidated"):
    sql = """select account, cast(input_period_end as text), months, amount from marts.ratio_inputs
        where symbol = ? and period_end = ? and rulebook = ? and ratio = ? and basis = ?"""
    return sorted(results.rows(sql, symbol, period_end, *name.split("."), basis), key=str)


def test_an_average_and_twelve_months_list_their_figures_and_none_that_cancels(worked):
    quarters = {"2023-09-30": 16, "2023-12-31": 17, "2024-03-31": 18, "2024-06-30": 19}
    profit = COMMON["net_profit"] - COMMON["net_profit_non_controlling"]
    assert inputs(worked, "GENERAL", "2024-06-30", "efin.roe_pct") == [
        *(("net_profit_parent", day, 3, profit * times) for day, times in quarters.items()),
        ("parent_equity", "2023-06-30", None, COMMON["parent_equity"] * 15),
        ("parent_equity", "2024-06-30", None, COMMON["parent_equity"] * 19),
    ]


def test_a_second_choice_is_listed_where_the_first_is_unknown(worked):
    found = {row[0]: row[3] for row in inputs(worked, "GENERAL", "2024-06-30", "sec.loan_to_ibd_pct")}
    assert {account: amount for account, amount in found.items() if amount} == {
        account: amount * 19 for account, amount in DATED_DEBT.items()
    }


def test_land_counts_for_a_developer_alone(worked):
    assert [row[0] for row in inputs(worked, "GENERAL", "2024-06-30", "set.total_inventories")] == ["inventories"]
    assert [row[0] for row in inputs(worked, "DEVELOPER", "2024-06-30", "set.total_inventories")] == [
        "inventories",
        "land_held_for_development",
    ]


@pytest.mark.parametrize("name", ["worked", "untidy"])
def test_exactly_the_known_values_have_inputs_and_each_is_a_statement_value(request, name):
    results = request.getfixturevalue(name)
    key = "symbol, basis, period_end, rulebook, family, ratio"
    assert results.rows(
        f"""with inputs as (from marts.ratio_inputs),
        known as (
            from marts.ratio_values
            where value is not null and not (rulebook = 'efin' and ratio = 'inventory_turnover' and family != 'general')
        )
        select
            (select count(*) from known anti join inputs using ({key})),
            (select count(*) from inputs anti join known using ({key})),
            (select count(*) from (
                select symbol, input_basis, input_period_end, months, account, amount from inputs
                except select symbol, basis, period_end, months, account, amount from marts.statement_values
            ))"""
    ) == [(0, 0, 0)]


def test_no_formula_is_deeper_than_its_inputs_are_followed(worked):
    assert not worked.rows(
        """select above.name, below.input
        from workings.int_formula_inputs as above
        join workings.int_formula_inputs as below
            on (above.rulebook, above.statement_type, above.input) = (below.rulebook, below.statement_type, below.name)
            and below.is_ratio = (above.input_kind = 'ratio')
        except select name, input from workings.int_formula_inputs"""
    )


def test_no_formula_has_a_choice_within_a_choice_as_only_the_inner_would_be_followed(worked):
    assert not worked.rows(
        """select terms.name, inputs.input
        from workings.int_formula_terms as terms
        join workings.int_formula_inputs as inputs on (terms.rulebook, terms.term) = (inputs.rulebook, inputs.name)
        where terms.unless_known is not null and inputs.unless_known is not null"""
    )
