-- Every statement line as an amount in baht, with the ids of its heading and its wording. This is the one table
-- as long as the input, so it is kept narrow. `skip_reason` is null for a line that can be used.
-- A line filed after --as-of keeps its amount, which shows its table's signs.

with given as ({{ input_table('statement_lines') }}),

typed as (
    select
        *,
        {{ read_number('amount') }} as amount_read,
        case
            when {{ read_number('amount') }} is null then coalesce({{ clean_text('amount') }}, '')
        end as amount_text
    from given {{ computed_once() }}
),

judged as (
    select
        headings.period_id,
        wordings.label_id,
        typed.source_row,
        typed.amount as given_amount,
        wordings.is_percent,
        case
            when typed.amount_text = '-' then 0
            when wordings.is_magnitude then abs(typed.amount_read)
            else typed.amount_read
        end * wordings.unit_size as baht,
        case
            when headings.left_out_as = 'after_as_of' then headings.left_out_as
            when typed.amount_text = '' or wordings.label_outcome = 'unused' then 'unused'
            when headings.left_out_as is not null then headings.left_out_as
            when wordings.label_outcome is not null then wordings.label_outcome
            when typed.amount_text = '-' and not wordings.dash_is_zero then 'unused'
            when wordings.problem is not null then wordings.problem
            when headings.date_problem is not null then headings.date_problem
            when headings.length_problem is not null and wordings.is_flow then headings.length_problem
            when typed.amount_text != '-' or abs(typed.amount_read) * wordings.unit_size >= 1e15 then 'unreadable_amount'
            when wordings.rival_account_id is not null then 'ambiguous_label'
        end as skip_reason
    from typed
    inner join {{ ref('int_table_periods') }} as headings
        on {{ same_as_given('typed', 'headings', table_period_columns()) }}
    inner join {{ ref('int_table_labels') }} as wordings
        on headings.label_scope = wordings.label_scope and {{ same_as_given('typed', 'wordings', table_label_columns()) }}
    {{ computed_once() }}
)

select
    period_id,
    label_id,
    source_row,
    skip_reason,
    case
        when skip_reason != 'after_as_of' then null
        when is_percent then baht
        else {{ rounded('baht * 100') }} / 100
    end as amount,
    case
        when skip_reason in ('unreadable_amount', 'missing_account') then {{ quoted('given_amount') }}
    end as quoted_amount
from judged
