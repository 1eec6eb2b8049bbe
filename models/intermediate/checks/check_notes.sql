-- What the notes print, but do not prove; and notes that belong to no workbook.

{% set subject = {'basis': 'basis', 'account': 'account'} %}

with unproved as (
    select
        *,
        row_number() over (partition by {{ figure_keys() }}, filed_on order by source_row, source_cell) as nth
    from {{ ref('int_note_figures') }}
    where problem is not null
),

documents as (
    select symbol, source_file, document_end, cast(null as int) as source_row, {{ as_text('null') }} as source_cell
    from {{ ref('int_note_amounts') }}
    -- Under --as-of, their workbook may be among those that were left out.
    where
        {{ as_of() }} = date '9999-12-31'
        and symbol in (select companies.symbol from {{ ref('int_companies') }} as companies where companies.problem is null)
        and source_file not in (select periods.source_file from {{ ref('int_note_periods') }} as periods)
    group by symbol, source_file, document_end
)

{% set detail -%}
    case
        when problem = 'no_tie' then {{ message('note_no_tie', basis='basis', amount='amount', other='other_amount') }}
        when problem = 'stages_do_not_add_up'
            then {{ message('note_stages_do_not_add_up', basis='basis', amount='amount', other='other_amount') }}
        when problem = 'rivals' and account = 'non_performing_loans'
            then {{ message('note_rival_tables', basis='basis', amount='amount', other='other_amount') }}
        when problem = 'rivals' and account like '%pct'
            then {{ message('note_rival_ratios', amount=grouped_digits('amount'), other=grouped_digits('other_amount'), **subject) }}
        when problem = 'rivals' then {{ message('note_rival_amounts', amount='amount', other='other_amount', **subject) }}
        when problem = 'ratio_disagrees'
            then {{ message('note_ratio_disagrees', amount=grouped_digits('amount'), other=grouped_digits('other_amount'), **subject) }}
        when problem = 'may_be_minimum' then {{ message('note_may_be_minimum', amount=grouped_digits('amount'), **subject) }}
        when problem = 'ratio_unnamed' then {{ message('note_ratio_unnamed', amount=grouped_digits('amount'), **subject) }}
        when problem = 'unclear_words' then {{ message('note_unclear_words', amount='amount', **subject) }}
        when account like '%pct' then {{ message('note_ratio_not_placed', amount=grouped_digits('amount'), **subject) }}
        else {{ message('note_amount_not_placed', amount='amount', **subject) }}
    end
{%- endset %}

select {{ finding("'unproved_note'", detail, month='month_index') }} from unproved where nth = 1
union all
select {{ finding("'notes_without_workbook'", message('notes_without_workbook'), month='document_end') }} from documents
