-- The user's irregular fiscal years, in whole months: a year holds the months after `opens_after`, up to `closes`.

with dated as (select * from {{ ref('stg_fiscal_years') }}),

placed as (
    select
        dated.*,
        companies.symbol is not null as is_listed,
        {{ nearest_month_end_index('dated.start_read') }} as opens_after,
        {{ nearest_month_end_index('dated.end_read') }} as closes,
        {{ as_text('dated.start_read') }} || ' to ' || {{ as_text('dated.end_read') }} as span
    from dated
    left join {{ ref('int_companies') }} as companies on dated.symbol_read = companies.symbol
),

overlapping as (
    select distinct placed.symbol_read, placed.opens_after, placed.closes
    from placed
    inner join placed as rival on placed.symbol_read = rival.symbol_read
    where
        placed.opens_after < rival.closes
        and rival.opens_after < placed.closes
        and (placed.opens_after != rival.opens_after or placed.closes != rival.closes)
        and rival.closes - rival.opens_after between 0 and {{ longest_year_allowed() }}
)

select
    placed.symbol_read as symbol,
    placed.opens_after,
    placed.closes,
    {{ first_problem([
        ('unknown_symbol', 'not is_listed', 'the_symbol', 'symbol'),
        ('unreadable_date', 'start_read is null', 'the_start', adapter.quote('start')),
        ('unreadable_date', 'end_read is null', 'the_end', adapter.quote('end')),
        ('invalid_fiscal_year', 'start_read >= end_read', 'backward_year', 'span'),
        ('invalid_fiscal_year', 'placed.closes - placed.opens_after > ' ~ longest_year_allowed(),
            'overlong_year', 'span'),
        ('invalid_fiscal_year', 'overlapping.closes is not null', 'overlapping_year', 'span'),
    ]) }},
    {{ source_columns() }}
from placed
left join overlapping on {{ same('placed', 'overlapping', 'symbol_read opens_after closes') }}
