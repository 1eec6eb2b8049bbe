-- Market capitalisations in baht. With a price and a number of shares, the unit scales their product.
-- `is_empty` marks a row that says nothing. A price or market cap of 0 is one: it stands for a share that did not trade.

with typed as (select * from {{ ref('stg_market_caps') }}),

quoted as (
    select
        *,
        case when market_cap_text is not null then market_cap_read when product != 0 then product end * unit_size as baht,
        case
            when market_cap_text is not null then market_cap_text
            when price_text is not null and coalesce(product != 0, true) then concat_ws(' x ', price_text, shares_text)
        end as amount_text
    from typed
),

ranked as (
    select
        *,
        first_value(fetched_file) over best_first as best_file,
        first_value(baht) over best_first as finest,
        first_value(unit_size) over best_first as finest_unit
    from quoted
    window best_first as (
        partition by symbol_read, date_read order by amount_text is null, fetched_file, baht is null, unit_size, baht
    )
),

judged as (
    select
        ranked.*,
        companies.symbol is not null as is_listed,
        ranked.amount_text is null
        or (ranked.unit_size > ranked.finest_unit and {{ within_rounding('ranked.baht', 'ranked.finest', 'ranked.unit_size') }})
        -- What `fetch` wrote gives way to the user's own figure, and is no error for a company that is not listed here.
        or (ranked.fetched_file != '' and (companies.symbol is null or ranked.fetched_file != ranked.best_file)) as is_empty
    from ranked
    left join {{ ref('int_companies') }} as companies on ranked.symbol_read = companies.symbol
),

conflicts as (
    select symbol_read, date_read, is_empty
    from judged
    group by symbol_read, date_read, is_empty
    having max(baht) - min(baht) > 0.005
),

compared as (
    select judged.*, conflicts.date_read is not null as is_conflict
    from judged
    left join conflicts on {{ same('judged', 'conflicts', 'symbol_read date_read is_empty') }}
)

select
    symbol_read as symbol,
    date_read as dated,
    baht as market_cap,
    coalesce(date_read > {{ as_of() }}, false) as is_after_as_of,
    is_empty,
    {{ first_problem([
        ('unknown_symbol', 'not is_listed', 'the_symbol', 'symbol'),
        ('unreadable_date', 'date_read is null', 'the_date', 'date_text'),
        ('unreadable_unit', is_unreadable('currency', 'currency_read'), 'the_currency', 'currency'),
        ('unreadable_unit', is_unreadable('unit', 'unit_read'), 'the_unit', 'unit'),
        ('unreadable_amount', 'baht is null or baht <= 0 or baht >= 1e15', 'the_market_cap', 'amount_text'),
        ('conflicting_amounts', 'is_conflict', 'two_market_caps', 'amount_text'),
    ]) }},
    {{ source_columns() }}
from compared
