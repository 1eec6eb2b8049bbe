-- Every statement line, typed and in baht: an amount with its period and its label.

{{ config(materialized='view') }}

select
    periods.symbol,
    labels.basis,
    periods.month_index,
    cast(case when labels.is_flow then periods.flow_months when not labels.is_flow then 0 end as smallint) as months,
    periods.flow_months as given_months,
    labels.label_id,
    labels.account_id,
    labels.rival_account_id,
    labels.part,
    labels.unit_size,
    labels.is_complete,
    labels.is_summary,
    periods.filed_on,
    periods.stated_end,
    case when conventions.convention = 'signs_turned' then 0 - amounts.amount else amounts.amount end as amount,
    coalesce(amounts.skip_reason, conventions.skip_reason) as skip_reason,
    case amounts.skip_reason
        when labels.problem then labels.problem_detail
        {% for column in ['period_end', 'period_start', 'filed_on'] -%}
            when 'unreadable_{{ column }}'
                then {{ message('cannot_use', what="'" ~ column ~ "'", value=quoted('periods.given_' ~ column)) }}
        {% endfor -%}
        when 'unreadable_length'
            then {{ message('unreadable_length', months=quoted('periods.given_months'), start=quoted('periods.given_period_start')) }}
        when 'short_first_period' then {{ message('short_first_period', start='periods.given_period_start') }}
        when 'missing_length' then {{ message('missing_length', label=quoted('labels.given_account')) }}
        when 'unreadable_amount' then {{ message('cannot_use', what="'the_amount'", value='amounts.quoted_amount') }}
        when 'missing_account' then {{ message('missing_account', amount='amounts.quoted_amount') }}
        else {{ clean_text('labels.given_account') }}
    end as skip_detail,
    periods.given_source_file as source_file,
    amounts.source_row,
    periods.given_source_cell as source_cell
from {{ ref('int_table_amounts') }} as amounts
inner join {{ ref('int_table_periods') }} as periods on amounts.period_id = periods.period_id
inner join {{ ref('int_table_labels') }} as labels on amounts.label_id = labels.label_id
left join {{ ref('int_table_conventions') }} as conventions on {{ same('amounts', 'conventions', 'period_id label_id') }}
