-- The user's share counts. Each holds from its date, which is taken as the day of the change.

with typed as (select * from {{ ref('stg_share_counts') }}),

compared as (
    select
        typed.*,
        companies.symbol is not null as is_listed,
        max(typed.shares_read) over day_of_company - min(typed.shares_read) over day_of_company >= 1 as is_conflict
    from typed
    left join {{ ref('int_companies') }} as companies on typed.symbol_read = companies.symbol
    window day_of_company as (partition by typed.symbol_read, typed.date_read)
)

select
    symbol_read as symbol,
    date_read as dated,
    shares_read as shares,
    {{ first_problem([
        ('unknown_symbol', 'not is_listed', 'the_symbol', 'symbol'),
        ('unreadable_date', 'date_read is null', 'the_date', 'date_text'),
        ('unreadable_unit', is_unreadable('unit', 'unit_read'), 'the_unit', 'unit'),
        ('unreadable_amount', 'shares_read is null or shares_read < 1', 'the_share_count', 'shares'),
        ('conflicting_prices', 'is_conflict', 'two_share_counts', 'shares'),
    ]) }},
    {{ source_columns() }}
from compared
