-- The changes and ranks that the dashboard shows.

create view migrated.marts.peer_ranks as
select *, rank() over (partition by rulebook, family, ratio, quarter_end, peer_scope, peer_group order by value desc) as peer_rank
from earlier.marts.peer_ranks;

create view migrated.marts.current_valuation_ranks as
select *, rank() over (partition by family, ratio, peer_scope, peer_group order by value desc) as peer_rank
from earlier.marts.current_valuation_ranks;

create view migrated.marts.revenue_and_profit as
with lines as (
    select symbol, basis, period_end, month_index, elapsed, account, qtr::double as qtr_amount, ytd::double as ytd_amount
    from earlier.workings.int_measures unpivot include nulls ((qtr, ytd) for account in (
        (qtr_total_revenue, ytd_total_revenue) as total_revenue,
        (qtr_revenue_from_operations, ytd_revenue_from_operations) as revenue_from_operations,
        (qtr_interest_income, ytd_interest_income) as interest_income,
        (qtr_net_profit_parent, ytd_net_profit_parent) as net_profit_parent,
        (qtr_net_profit, ytd_net_profit) as net_profit,
        (qtr_net_investment_income, ytd_net_investment_income) as net_investment_income
    ))
)
select
    symbol, basis, period_end, account,
    qtr_amount, any_value(qtr_amount) over year_ago as qtr_year_ago_amount,
    ytd_amount, if(elapsed = any_value(elapsed) over year_ago, any_value(ytd_amount) over year_ago, null) as ytd_year_ago_amount,
    if(qtr_year_ago_amount > 0, (qtr_amount - qtr_year_ago_amount) * 100 / qtr_year_ago_amount, null) as qtr_change_pct,
    if(ytd_year_ago_amount > 0, (ytd_amount - ytd_year_ago_amount) * 100 / ytd_year_ago_amount, null) as ytd_change_pct
from lines
where qtr_amount is not null or ytd_amount is not null
window year_ago as (partition by symbol, basis, account order by month_index range between 12 preceding and 12 preceding);

create view migrated.marts.ratio_changes as
select
    symbol, basis, this.period_end, rulebook, family, ratio, this.value,
    prior.period_end as earlier_date, prior.value as earlier_value, this.value - prior.value as change
from earlier.marts.ratio_values as this join earlier.marts.ratio_values as prior using (symbol, basis, rulebook, family, ratio)
where prior.period_end < this.period_end
    and this.status in ('ok', 'latest_period_only') and prior.status in ('ok', 'latest_period_only')
qualify row_number() over (
    partition by symbol, basis, rulebook, family, ratio, this.period_end
    order by abs(date_diff('month', prior.period_end, this.period_end) - 12), prior.period_end desc
) = 1;

create view migrated.marts.current_valuation_changes as
select *, value - earlier_value as change, if(earlier_value > 0, change * 100 / earlier_value, null) as change_pct
from ((
    select distinct on (symbol, ratio)
        symbol, ratio as item, market_cap_date, if(ratio = 'pe', pe, pbv) as value,
        prior.period_end as earlier_date, prior.value as earlier_value
    from earlier.marts.current_valuation join earlier.marts.ratio_values as prior using (symbol, basis)
    where rulebook = 'efin' and ratio in ('pe', 'pbv') and prior.value is not null and prior.period_end < market_cap_date
    order by abs(date_diff('month', prior.period_end, market_cap_date) - 12), prior.period_end desc
) union all (
    select distinct on (symbol)
        symbol, 'market_cap' as item, today.market_cap_date, today.market_cap as value,
        prior.market_cap_date as earlier_date, prior.market_cap::double as earlier_value
    from earlier.marts.current_valuation as today join earlier.workings.int_periods as prior using (symbol)
    where prior.market_cap_date < today.market_cap_date and prior.market_cap > 0
    order by abs(today.market_cap_date - prior.market_cap_date - 365), prior.market_cap_date
))
where value is not null;
