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

since_last_count as (
    select
        prices.symbol,
        prices.dated,
        prices.close,
        newest.dated as counted_on,
        lag(prices.dated) over (partition by prices.symbol order by prices.dated) as earlier_date,
        lag(prices.close) over (partition by prices.symbol order by prices.dated) as earlier_close
    from {{ ref('int_prices') }} as prices
    inner join {{ ref('int_dated_share_counts') }} as newest on prices.symbol = newest.symbol
    where prices.outcome = 'used' and newest.next_dated is null and prices.dated >= newest.dated - 10
),

-- SET lets a price move 30% in a day, or by one satang. A leap well past that is a split that no count shows yet.
leaps as (
    select symbol, min(earlier_date) as after_day
    from since_last_count
    where
        dated > counted_on
        and earlier_date >= dated - 10
        and (close > 1.6 * earlier_close or earlier_close > 1.6 * close)
        and abs(close - earlier_close) > 0.015
    group by symbol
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
            when prices.dated > leaps.after_day then leaps.after_day
            when prices.is_adjusted then counts.unsettled_after
        end as change_after,
        {{ source_columns('prices') }}
    from {{ ref('int_prices') }} as prices
    left join counts on prices.symbol = counts.symbol and {{ holds_on('prices.dated', 'counts') }}
    left join leaps on prices.symbol = leaps.symbol
    left join {{ ref('int_market_caps') }} as given on {{ same('prices', 'given', 'symbol dated') }} and not given.is_empty
    where prices.outcome = 'used' and given.symbol is null
)

select symbol, dated, case when lacks is null then product end as market_cap, lacks, change_after, {{ source_columns() }}
from priced
