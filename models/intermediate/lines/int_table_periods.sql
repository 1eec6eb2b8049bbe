-- Each distinct company, period and file that lines name, placed by month, with why its lines cannot be used.

{% set columns = table_period_columns() %}
{% set has_starts = 'period_start' in present_columns(input_location('statement_lines')) %}

with typed as (select * from {{ ref('stg_statement_periods') }} {{ computed_once() }}),

placed as (
    select
        *,
        {{ nearest_month_end_index('end_read') }} as month_index,
        {{ nearest_month_end_index('end_read') }} - {{ nearest_month_end_index('start_read') }} as months_between
    from typed
),

measured as (
    select
        *,
        case
            when months_read != months_between then null
            when months_read between 1 and 24 and months_read = floor(months_read) then cast(months_read as int)
            when months_between between 1 and 24 and {{ clean_text('months') }} is null then months_between
        end as flow_months,
        {% if has_starts -%}
            -- Under half a month is a slip, unless nothing came before it.
            months_between = 0 and start_read <= end_read and coalesce(months_read, 0) between 0 and 1
            and start_read <= coalesce(
                min(case when has_amount and coalesce(months_between, months_read) >= 1 then end_read end)
                    over (partition by symbol_read),
                start_read
            )
        {%- else -%}
            false
        {%- endif %} as is_short_first_period
    from placed
)

select
    {{ row_id() }} as period_id,
    {% for column in columns -%}
        measured.{{ column }} as given_{{ column }},
    {% endfor -%}
    measured.symbol_read as symbol,
    measured.month_index,
    measured.filed_on_read as filed_on,
    cast(measured.flow_months as smallint) as flow_months,
    coalesce(companies.label_scope, 'general') as label_scope,
    case when extract(day from measured.end_read + 1) != 1 then measured.end_read end as stated_end,
    case
        when measured.filed_on_read > {{ as_of() }} then 'after_as_of'
        when companies.symbol is null then 'unknown_symbol'
        when companies.problem is not null then 'company_skipped'
    end as left_out_as,
    case
        when measured.end_read is null then 'unreadable_period_end'
        when {{ is_unreadable('measured.filed_on', 'measured.filed_on_read') }} then 'unreadable_filed_on'
    end as date_problem,
    case
        when {{ is_unreadable('measured.period_start', 'measured.start_read') }} then 'unreadable_period_start'
        when measured.flow_months is not null then null
        when measured.is_short_first_period then 'short_first_period'
        when measured.start_read is null and {{ clean_text('measured.months') }} is null then 'missing_length'
        else 'unreadable_length'
    end as length_problem
from measured
left join {{ ref('int_companies') }} as companies on measured.symbol_read = companies.symbol
