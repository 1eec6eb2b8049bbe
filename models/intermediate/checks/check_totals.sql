-- Totals that do not tie out. Like check_periods, this names a statement; findings looks up its first line.

{% set flows = flow_accounts() | map(attribute='account') | list %}

with flows as (select * from {{ ref('int_flows') }}),

flow_names as (select account from {{ ref('accounts') }} where kind = 'flow'),

cumulative_periods as (
    select
        {{ statement_keys('cumulative') }},
        {% for flow in flows -%}
            cumulative.{{ flow }} as cumulative_{{ flow }},
            quarter.{{ flow }} as quarter_{{ flow }},
            earlier.ytd_{{ flow }} as earlier_{{ flow }},
        {% endfor -%}
        greatest(cumulative.unit_size, quarter.unit_size) as unit_size
    from flows as cumulative
    inner join {{ ref('int_periods') }} as periods
        on {{ same('cumulative', 'periods', 'symbol basis month_index') }} and cumulative.months = periods.elapsed
    inner join flows as quarter on {{ same('cumulative', 'quarter', 'symbol basis month_index') }} and quarter.months = 3
    inner join {{ ref('int_flow_windows') }} as earlier
        on {{ same('cumulative', 'earlier', 'symbol basis') }} and cumulative.month_index - 3 = earlier.month_index
    where cumulative.months > 3
),

differences as (
    select
        {{ statement_keys() }},
        cumulative_periods.unit_size,
        flow_names.account,
        {{ column_named('flow_names.account', flows, 'cumulative_') }} as cumulative,
        {{ column_named('flow_names.account', flows, 'quarter_') }} as quarter,
        {{ column_named('flow_names.account', flows, 'earlier_') }} as earlier
    from cumulative_periods
    cross join flow_names
    where greatest(0, 0{% for flow in flows %}, abs(cumulative_{{ flow }} - quarter_{{ flow }} - earlier_{{ flow }}){% endfor %}) > 3
)

select
    'quarters_disagree' as kind,
    {{ statement_keys() }},
    'The ' || basis || ' quarters do not add up to the ' || {{ as_text('months') }} || '-month figure: '
    || {{ text_list(
        "account || ' ' || " ~ baht_text('quarter + earlier') ~ " || ' against ' || " ~ baht_text('cumulative'), '; '
    ) }} || '.' as detail
from differences
where {{ beyond_rounding('cumulative', ['quarter', 'earlier'], steps=3) }}
group by {{ statement_keys() }}

union all

select
    'unbalanced' as kind,
    {{ statement_keys() }},
    'The ' || basis || ' total assets are ' || {{ baht_text('total_assets') }} || ', but liabilities and equity are '
    || {{ baht_text('total_liabilities + total_equity') }} || '.' as detail
from {{ ref('int_balances') }}
where {{ beyond_rounding('total_assets', ['total_liabilities', 'total_equity'], steps=2) }}
