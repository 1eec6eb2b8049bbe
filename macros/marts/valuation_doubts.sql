{# The caveats that a valuation has of its own, whatever its day. #}

{#
    Each row of `valuations`, once for each of its caveats, with `caveat` and the `detail` to word.
    A row has symbol, market_cap_date, market_cap, and the period_end and book of the statements that it is set against.
#}
{% macro valuation_doubts(valuations) -%}
    {%- set is_tiny = 'valued.market_cap * 100 < valued.book' -%}
    {%- set dates = {'end': 'valued.period_end', 'day': 'valued.market_cap_date'} -%}
    select
        valued.*,
        'doubtful_market_cap' as caveat,
        case
            when {{ is_tiny }} then {{ message('doubtful_market_cap', market_cap='valued.market_cap', book='valued.book') }}
            else {{ message(
                'market_cap_jumps', market_cap='valued.market_cap', earlier='jumps.earlier_market_cap', day='jumps.earlier_date'
            ) }}
        end as detail
    from {{ valuations }} as valued
    left join {{ ref('int_market_cap_jumps') }} as jumps on valued.symbol = jumps.symbol and valued.market_cap_date = jumps.dated
    where {{ is_tiny }} or jumps.symbol is not null

    union all

    select
        valued.*,
        'share_count_changed' as caveat,
        {{ message('share_count_changed', day='valued.market_cap_date', after='priced.change_after') }} as detail
    from {{ valuations }} as valued
    inner join {{ ref('int_price_market_caps') }} as priced on valued.symbol = priced.symbol and valued.market_cap_date = priced.dated
    where priced.change_after is not null

    union all

    select valued.*, 'stale_statements' as caveat, {{ message('stale_statements', **dates) }} as detail
    from {{ valuations }} as valued
    where {{ has_stale_statements('valued.market_cap_date', 'valued.period_end') }}

    union all

    select valued.*, 'stale_price' as caveat, {{ message('stale_price', **dates) }} as detail
    from {{ valuations }} as valued
    where {{ has_stale_price('valued.market_cap_date', 'valued.period_end') }}
{%- endmacro %}


{% macro has_stale_statements(day, period_end) -%} {{ is_over_months_apart(period_end, day, 15) }} {%- endmacro %}

{% macro has_stale_price(day, period_end) -%} {{ is_over_months_apart(day, period_end, 3) }} {%- endmacro %}


{# Such a valuation has no rank, and is in no median. #}
{% macro is_stale_valuation(day, period_end) -%}
    ({{ has_stale_statements(day, period_end) }} or {{ has_stale_price(day, period_end) }})
{%- endmacro %}


{# From one month's last day to another's is a whole number of months: 30 June to 31 December is six. #}
{% macro is_over_months_apart(earlier, later, months) -%}
    {%- set apart = '(' ~ month_index(later) ~ ') - (' ~ month_index(earlier) ~ ')' -%}
    ({{ apart }} > {{ months }} or (
        {{ apart }} = {{ months }}
        and extract(day from {{ later }}) > extract(day from {{ earlier }})
        and {{ earlier }} != {{ month_end(month_index(earlier)) }}
    ))
{%- endmacro %}
