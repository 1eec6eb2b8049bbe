-- Capitalised interest, from a sentence or from a row of the finance costs. No sum proves it, so it counts only where
-- the document gives a period just one amount, and its words are plain.

{{ config(materialized=shared_step()) }}

{% set interest = 'borrowing_cost capitalised_interest' %}
{% set capitalised = 'capitalised capitalised_interest' %}
{% set figure = 'partition by source_file, basis, month_index, months' %}

with amounts as (select * from {{ ref('int_note_amounts') }}),

-- Every amount that follows a mention of interest is a rival, whatever it is.
in_sentences as (
    select
        *,
        {{ says('row_words', interest) }}
        and not {{ says('row_words', 'other_amount accumulated') }}
        and not {{ says('caption_words', 'excluding other_matter') }}
        and ({{ says('caption_words', 'during') }} or not {{ says('caption_words', 'closing') }}) as is_plain
    from amounts
    where table_number is null and {{ says('heading_words', interest) }} and {{ says('caption_words', capitalised) }}
),

-- A deduction from the finance costs, or a figure for a period. A part of an asset's cost is a balance, and neither.
-- The rows that share its heading are parts, and so rivals.
in_tables as (
    select
        *,
        {{ says('row_words', capitalised) }} and not {{ says('row_words', 'excluding accumulated other_matter') }} as is_plain
    from amounts
    where
        table_number is not null
        and {{ says('row_words || heading_words || caption_words', interest) }}
        and (
            {{ says('row_words', capitalised) }}
            or ({{ says('heading_words', capitalised) }} and label != '' and printed < 0)
        )
        and (
            {{ says('row_words || heading_words', 'less') }}
            or ({{ says('row_words', interest) }} and {{ says('row_words || column_words || heading_words', 'during') }})
        )
),

-- A sentence that names no year is about the document's own.
dated as (
    select
        source_file, source_row, source_cell, table_number, column_number, label, is_plain, unit_size, months,
        abs(printed) * unit_size as amount,
        last_digit * unit_size as step,
        nullif(basis, 'unclear') as basis,
        coalesce(basis, '') = 'unclear' as is_unclear,
        year is null and table_number is null as is_of_own_period,
        document_end,
        year,
        month
    from (
        select * from in_sentences
        union all
        select * from in_tables
    ) as either
    where unit_size is not null
),

placed as (
    select
        {{ statement_keys('periods') }},
        periods.filed_on,
        periods.is_filed_on_estimated,
        {% for column in 'source_file source_row source_cell label amount unit_size step column_number'.split() -%}
            dated.{{ column }},
        {% endfor -%}
        case
            when dated.is_unclear or not (dated.basis is not null or periods.is_only_basis) then 'not_placed'
            -- In an interim filing, a bare "(2023: ...)" may be the whole of last year.
            when periods.month_index != periods.own_end and periods.months != 12 and coalesce(dated.months, dated.month) is null
                then 'not_placed'
            when not dated.is_plain then 'unclear_words'
        end as problem
    from dated
    inner join {{ ref('int_note_periods') }} as periods on {{ may_be_of('dated', 'periods') }}
    where
        coalesce(dated.months = periods.months, periods.is_year_to_date)
        and (dated.year is not null or (dated.is_of_own_period and periods.month_index = coalesce(dated.document_end, periods.own_end)))
),

ranked as (
    select
        *,
        row_number() over ({{ figure }} order by case when problem is null then 0 else 1 end, step, source_cell, column_number) as place,
        min(amount) over ({{ figure }}) as lowest,
        max(amount) over ({{ figure }}) as highest,
        max(step) over ({{ figure }}) as coarsest_step
    from placed
)

select
    {{ note_reading(
        'ranked', "'capitalised_interest'", 'ranked.amount', 'least(ranked.unit_size, 1000000)', 'ranked',
        "case when ranked.problem is null and ranked.highest - ranked.lowest >= ranked.coarsest_step then 'rivals' else ranked.problem end",
        'case when ranked.amount = ranked.highest then ranked.lowest else ranked.highest end'
    ) }}
from ranked
where ranked.place = 1
