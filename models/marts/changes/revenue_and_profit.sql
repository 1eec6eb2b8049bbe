-- Revenue and profit, for the quarter and the year to date, against the same period a year earlier.

{% set accounts = [
    'total_revenue', 'revenue_from_operations', 'interest_income', 'net_profit_parent', 'net_profit', 'net_investment_income'
] %}

with measures as (
    select
        symbol,
        basis,
        period_end,
        {% for account in accounts -%}
            qtr_{{ account }},
            ytd_{{ account }},
            {{ lag_quarters('qtr_' ~ account, 4) }} as year_ago_qtr_{{ account }},
            {{ lag_quarters('ytd_' ~ account, 4) }} as year_ago_ytd_{{ account }},
        {% endfor -%}
        -- After a change of year end, the year to date a year earlier may cover another number of months.
        elapsed = {{ lag_quarters('elapsed', 4) }} as is_same_length
    from {{ ref('int_measures') }}
),

accounts as ({{ literal_rows(['account'], accounts | batch(1) | list) }}),

compared as (
    select
        measures.symbol,
        measures.basis,
        measures.period_end,
        accounts.account,
        {{ as_double(column_named('accounts.account', accounts, 'measures.qtr_')) }} as qtr_amount,
        {{ as_double(column_named('accounts.account', accounts, 'measures.year_ago_qtr_')) }} as qtr_year_ago_amount,
        {{ as_double(column_named('accounts.account', accounts, 'measures.ytd_')) }} as ytd_amount,
        case
            when measures.is_same_length then {{ as_double(column_named('accounts.account', accounts, 'measures.year_ago_ytd_')) }}
        end as ytd_year_ago_amount
    from measures
    cross join accounts
)

select
    *,
    {{ change_pct('qtr_amount', 'qtr_year_ago_amount') }} as qtr_change_pct,
    {{ change_pct('ytd_amount', 'ytd_year_ago_amount') }} as ytd_change_pct
from compared
where qtr_amount is not null or ytd_amount is not null
