-- Every statement line as an amount in baht, with the ids of its period and its label. This is the one table
-- as long as the input, so it is kept narrow. `skip_reason` is null for a line that can be used.
-- A line filed after --as-of keeps its amount, which shows its table's signs, and so does one that is not understood.

{# A column that the input lacks is null on both sides, and is not compared. #}
{% set present, is_same = present_columns(input_location('statement_lines')), {} %}
{% for name, columns in {'periods': table_period_columns(), 'labels': table_label_columns()}.items() %}
    {% set conditions = [] %}
    {% for column in columns | select('in', present) | list or columns %}
        {% do conditions.append(same_or_both_null('typed.' ~ column, name ~ '.given_' ~ column)) %}
    {% endfor %}
    {% do is_same.update({name: conditions | join(' and ')}) %}
{% endfor %}

with typed as (select * from {{ ref('stg_statement_lines') }} {{ computed_once() }}),

judged as (
    select
        periods.period_id,
        labels.label_id,
        typed.source_row,
        typed.amount as given_amount,
        labels.is_rate,
        labels.is_by_rule or labels.unread_role is not null as is_unread,
        case
            when typed.amount_text = '-' then 0
            when labels.is_magnitude then abs(typed.amount_read)
            else typed.amount_read
        end * labels.unit_size as baht,
        case
            when periods.left_out_as = 'after_as_of' then periods.left_out_as
            when typed.amount_text = '' or labels.label_outcome = 'unused' then 'unused'
            when periods.left_out_as is not null then periods.left_out_as
            when labels.label_outcome is not null then labels.label_outcome
            when typed.amount_text = '-' and not labels.dash_is_zero then 'unused'
            -- The rules may have misread the label, so a fault in its row does not stop the build.
            when
                labels.is_by_rule
                and (
                    coalesce(labels.problem, periods.date_problem, case when labels.is_flow then periods.length_problem end) is not null
                    or typed.amount_text != '-'
                )
                then 'unknown_label'
            when labels.problem is not null then labels.problem
            when periods.date_problem is not null then periods.date_problem
            when periods.length_problem is not null and labels.is_flow then periods.length_problem
            when typed.amount_text != '-' or abs(typed.amount_read) * labels.unit_size >= 1e15 then 'unreadable_amount'
            when labels.rival_account_id is not null then 'ambiguous_label'
        end as skip_reason
    from typed
    inner join {{ ref('int_table_periods') }} as periods
        on {{ is_same.periods }}
    inner join {{ ref('int_table_labels') }} as labels
        on periods.label_scope = labels.label_scope and {{ is_same.labels }}
    {{ computed_once() }}
)

select
    period_id,
    label_id,
    source_row,
    skip_reason,
    case
        when skip_reason != 'after_as_of' and not (is_unread and abs(baht) < 1e15) then null
        when is_rate then baht
        else {{ rounded('baht * 100') }} / 100
    end as amount,
    case
        when skip_reason in ('unreadable_amount', 'missing_account') then {{ quoted('given_amount') }}
    end as quoted_amount
from judged
