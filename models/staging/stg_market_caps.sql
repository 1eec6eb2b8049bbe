-- Market capitalisations in baht. With a price and a number of shares, the unit scales their product.

with given as ({{ input_table('market_caps') }}),

typed as (
    select
        given.*,
        unit_word.meaning as unit_read,
        given.date as date_text,
        {{ clean_symbol('given.symbol') }} as symbol_read,
        {{ read_date('given.date') }} as date_read,
        case
            when nullif({{ clean_text('given.market_cap') }}, '-') is null
                then {{ read_number('given.price') }} * {{ read_number('given.shares') }}
            else {{ read_number('given.market_cap') }}
        end * {{ unit_size('unit_word.meaning') }} as baht,
        nullif(concat_ws(
            ' x ',
            nullif({{ clean_text('given.market_cap') }}, '-'),
            nullif({{ clean_text('given.price') }}, '-'),
            case when nullif({{ clean_text('given.price') }}, '-') is not null then {{ clean_text('given.shares') }} end
        ), '') as amount_text
    from given
    {{ join_meaning('unit_word', 'unit', 'given.unit') }}
),

compared as (
    select
        typed.*,
        companies.symbol is not null as is_listed,
        coalesce(typed.date_read > {{ as_of() }}, false) as is_after_as_of,
        max(typed.baht) over same_day - min(typed.baht) over same_day > 0.005 as is_conflict
    from typed
    left join {{ ref('stg_companies') }} as companies on typed.symbol_read = companies.symbol
    window same_day as (partition by typed.symbol_read, typed.date_read)
)

select
    symbol_read as symbol,
    date_read as dated,
    baht as market_cap,
    is_after_as_of,
    amount_text is null as is_empty,
    {{ first_problem([
        ('unknown_symbol', 'not is_listed', 'the symbol', 'symbol'),
        ('unreadable_date', 'date_read is null', 'the date', 'date_text'),
        ('unreadable_unit', is_unreadable('unit', 'unit_read'), 'the unit', 'unit'),
        ('unreadable_amount', 'baht is null or baht <= 0 or baht >= 1e15', 'the market cap', 'amount_text'),
        ('conflicting_amounts', 'is_conflict', 'two market caps for one day, one of them', 'amount_text'),
    ]) }},
    {{ source_columns() }}
from compared
