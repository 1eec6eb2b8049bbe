-- Every statement line, typed and in baht: an amount with its heading and its wording.

{{ config(materialized='view') }}

{% set has_conventions = has_rows(ref('int_table_conventions')) == 'true' %}

select
    headings.symbol,
    wordings.basis,
    headings.month_index,
    cast(case when wordings.is_flow then headings.flow_months when not wordings.is_flow then 0 end as smallint) as months,
    wordings.account_id,
    wordings.rival_account_id,
    wordings.part,
    wordings.unit_size,
    wordings.is_complete,
    wordings.is_summary,
    headings.filed_on,
    headings.stated_end,
    {% if has_conventions -%}
        case when conventions.convention = 'signs_turned' then 0 - amounts.amount else amounts.amount end as amount,
        coalesce(amounts.skip_reason, case when conventions.convention = 'net_loans' then 'unused' end) as skip_reason,
    {%- else -%}
        amounts.amount,
        amounts.skip_reason,
    {%- endif %}
    case amounts.skip_reason
        when wordings.problem then wordings.problem_detail
        {% for column in ['period_end', 'period_start', 'filed_on'] -%}
            when 'unreadable_{{ column }}' then 'Cannot use {{ column }} ' || {{ quoted('headings.given_' ~ column) }} || '.'
        {% endfor -%}
        when 'unreadable_length'
            then
                'Cannot use months ' || {{ quoted('headings.given_months') }}
                || ' with period_start ' || {{ quoted('headings.given_period_start') }} || '.'
        when 'short_first_period'
            then 'The first period, from ' || {{ as_text('headings.given_period_start') }} || ', is only days long.'
        when 'missing_length' then {{ quoted('wordings.given_account') }} || ' has no length of period.'
        when 'unreadable_amount' then 'Cannot use the amount ' || amounts.quoted_amount || '.'
        when 'missing_account' then 'The amount ' || amounts.quoted_amount || ' has no account.'
        else {{ clean_text('wordings.given_account') }}
    end as skip_detail,
    headings.given_source_file as source_file,
    amounts.source_row,
    headings.given_source_cell as source_cell
from {{ ref('int_table_amounts') }} as amounts
inner join {{ ref('int_table_periods') }} as headings on amounts.period_id = headings.period_id
inner join {{ ref('int_table_labels') }} as wordings on amounts.label_id = wordings.label_id
{% if has_conventions -%}
    left join {{ ref('int_table_conventions') }} as conventions on {{ same('amounts', 'conventions', 'period_id label_id') }}
{%- endif %}
