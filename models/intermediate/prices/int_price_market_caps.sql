-- Each close times the latest share count. An adjusted close is first multiplied back by the splits that followed it.
-- `lacks` says why there is no market cap, and `change_after` is the date of a share count whose change casts doubt on one.

with changes as (select * from {{ ref('int_share_changes') }}),

counts as (
    select
        *,
        exp(sum(case when kind = 'split' then ln(factor) else 0 end) over later) as later_splits,
        max(case when kind = 'split' then next_dated end) over later as last_split_by,
        bool_or(coalesce(kind = 'unknown', false) or changes_after_as_of) over later as has_unknown_split,
        min(case when kind = 'unsettled' then dated end) over later as unsettled_after
    from changes
    window later as (partition by symbol order by dated rows between current row and unbounded following)
),

priced as (
    select
        prices.symbol,
        prices.dated,
        prices.close * counts.shares * case when prices.is_adjusted then counts.later_splits else 1 end as product,
        case
            when counts.shares is null then 'no_share_count'
            when not prices.is_adjusted then null
            when counts.has_unknown_split then 'unknown_split'
            -- The file may have been downloaded before the split, or after it.
            when prices.file_ends_on < counts.last_split_by then 'prices_end_before_split'
        end as lacks,
        case
            when counts.kind is not null and prices.dated > counts.dated and not coalesce(counts.is_day_of_change_known, false)
                then counts.dated
            when prices.is_adjusted then counts.unsettled_after
        end as change_after,
        {{ source_columns('prices') }}
    from {{ ref('int_prices') }} as prices
    left join counts on prices.symbol = counts.symbol and {{ holds_on('prices.dated', 'counts') }}
    left join {{ ref('int_market_caps') }} as given on {{ same('prices', 'given', 'symbol dated') }} and not given.is_empty
    where prices.outcome = 'used' and given.symbol is null
)

select symbol, dated, case when lacks is null then product end as market_cap, lacks, change_after, {{ source_columns() }}
from priced
