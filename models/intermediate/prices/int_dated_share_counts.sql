-- The share counts of each company with prices, each with the next. A filed count is dated at its balance sheet, and the
-- user's wins on the same day. A skipped one is null: it does not bring back an older one.

with priced as (select distinct symbol from {{ ref('int_prices') }} where outcome = 'used'),

counts as (
    select symbol, dated, case when problem is null then shares end as shares, true as is_given, 0 as preference
    from {{ ref('int_given_share_counts') }}
    where dated is not null
    union all
    select
        symbol,
        {{ month_end('month_index') }} as dated,
        {{ as_double('paid_up_shares') }} as shares,
        false as is_given,
        case basis when 'consolidated' then 1 when 'equity_method' then 2 else 3 end as preference
    from {{ ref('int_balances') }}
    where paid_up_shares > 0
),

ranked as (
    select
        counts.*,
        row_number() over (
            partition by counts.symbol, counts.dated order by counts.preference asc, counts.shares asc nulls first
        ) as nth
    from counts
    inner join priced on counts.symbol = priced.symbol
),

followed as (
    select
        symbol,
        dated,
        shares,
        lead(dated) over in_order as next_dated,
        lead(shares) over in_order as next_shares,
        lead(is_given) over in_order as is_day_of_change_known
    from ranked
    where nth = 1
    window in_order as (partition by symbol order by dated)
)

select
    *,
    next_shares / shares as factor,
    coalesce(abs(next_shares / shares - 1) > 0.02, next_dated is not null) as changes
from followed
