-- Quarters that miss the year to date by more than a thousandth, which is about where a printed ratio starts to move.
-- Like check_periods, this names a statement; findings looks up its first line.

{% set flows = computed_flows() %}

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
    where greatest(
        {% for flow in flows -%}
            abs(cumulative_{{ flow }} - quarter_{{ flow }} - earlier_{{ flow }}),
        {% endfor -%}
        0, 0
    ) > 3
),

disagreements as (
    select
        {{ statement_keys() }},
        min({{ sortable('account') }}) as account,
        {{ text_list(
            message('quarters_make', account='account', **difference_arguments('cumulative', 'quarter + earlier')), ''
        ) }} as amounts
    from differences
    where
        {{ beyond_rounding('cumulative', ['quarter', 'earlier'], steps=3) }}
        and abs(cumulative - quarter - earlier) > abs(cumulative) * 0.001
    group by {{ statement_keys() }}
),

-- One wrong or restated figure shows in each later period of its year, and often on both bases.
ranked as (
    select
        *,
        count(*) over (partition by symbol, month_index - months) - 1 as others,
        row_number() over (partition by symbol, month_index - months order by basis, months) as nth
    from disagreements
)

select
    'quarters_disagree' as kind,
    {{ statement_keys() }},
    account,
    {{ message('quarters_disagree', basis='basis', months='months', end=month_end('month_index')) }} || amounts
    || {{ message('other_periods', only_if='others > 0', count='others') }} as detail
from ranked
where nth = 1
