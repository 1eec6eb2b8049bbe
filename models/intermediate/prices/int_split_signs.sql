-- What shows whether shares were split between two days: by a factor from `lowest` to `highest`, which is 1 if they were
-- not. A split or stock dividend restates earlier EPS, and an issue for cash does not. `is_restated` proves an event.

{{ config(materialized='ephemeral') }}

with counts as (select * from {{ ref('int_dated_share_counts') }}),

filings as (
    select
        {{ statement_keys('all_lines') }},
        all_lines.filed_on,
        max(case when accounts.account = 'basic_eps' then abs(all_lines.amount) end) as eps,
        abs(coalesce(
            max(case when accounts.account = 'net_profit_parent' then all_lines.amount end),
            max(case when accounts.account = 'net_profit' then all_lines.amount end)
        )) as profit
    from {{ ref('int_lines') }} as all_lines
    inner join {{ ref('accounts') }} as accounts on all_lines.account_id = accounts.account_id
    where
        accounts.account in ('basic_eps', 'net_profit_parent', 'net_profit')
        and all_lines.symbol in (select counts.symbol from counts)
        and all_lines.filed_on < date '9999-12-31'
        -- A factsheet shows EPS as first filed, whatever the day of its copy.
        and not all_lines.is_summary
    group by {{ statement_keys('all_lines') }}, all_lines.filed_on
),

-- An EPS of 0.45 stands for anything from 0.445 to 0.455.
rounded as (
    select
        *,
        {{ month_end('month_index') }} as period_end,
        case when abs(eps * 100 - round(eps * 100)) < 1e-6 then 0.005 else 0.0005 end as half_step
    from filings
    where eps >= 0.001 and profit > 0
),

versions as (
    select
        *,
        lag(eps) over in_order as earlier_eps,
        lag(half_step) over in_order as earlier_half_step,
        lag(profit) over in_order as earlier_profit
    from rounded
    window in_order as (partition by {{ statement_keys() }} order by filed_on)
),

refiled as (
    select
        symbol,
        period_end as after_day,
        filed_on as by_day,
        (earlier_eps - earlier_half_step) / (eps + half_step) as lowest,
        (earlier_eps + earlier_half_step) / (eps - half_step) as highest
    from versions
    where abs(profit / earlier_profit - 1) <= 0.01
)

select *, lowest > 1.02 or highest < 0.98 as is_restated from refiled

union all

-- With only the later filing at hand, its profit over its EPS is held against the shares that there were then.
select
    rounded.symbol,
    rounded.period_end as after_day,
    rounded.filed_on as by_day,
    rounded.profit / (rounded.eps + rounded.half_step) / counts.shares as lowest,
    rounded.profit / (rounded.eps - rounded.half_step) / counts.shares as highest,
    false as is_restated
from rounded
inner join counts on rounded.symbol = counts.symbol and {{ holds_on('rounded.period_end', 'counts') }}

union all

select symbol, dated - 1 as after_day, dated as by_day, split as lowest, split as highest, abs(split - 1) > 0.02 as is_restated
from {{ ref('int_prices') }}
where split > 0 and dated is not null
