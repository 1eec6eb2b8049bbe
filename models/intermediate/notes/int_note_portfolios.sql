-- Each sound breakdown, with each amount that may be its allowance.

{{ config(materialized=shared_step()) }}

{# A shorter number could be the right one by chance. #}
{% set least_digits_apart = 4 %}

with amounts as (select * from {{ ref('int_note_stages') }}),

breakdowns as (select * from {{ ref('int_note_breakdowns') }} where is_whole and wrong_total is null and loans_net > 0),

-- The allowance that comes right after the same gross amount, in its row or its column, in this table or another.
beside as (
    select
        breakdowns.source_file,
        breakdowns.basis,
        breakdowns.month_index,
        breakdowns.breakdown_id,
        abs(allowances.printed) * breakdowns.unit_size as allowance,
        breakdowns.step,
        allowances.nth - totals.nth + case when totals.table_number = breakdowns.table_number then 0 else 100 end as distance,
        allowances.name as label,
        allowances.source_row,
        allowances.source_cell
    from breakdowns
    inner join amounts as totals
        on {{ may_be_of('totals', 'breakdowns') }} and round(breakdowns.printed_gross * 100) = round(totals.printed * 100)
    inner join amounts as allowances
        on
            {{ same('totals', 'allowances', 'source_file table_number direction line') }}
            and totals.next_nth = allowances.nth
            and allowances.is_allowance
            and {{ may_be_of('allowances', 'breakdowns') }}
),

-- Stages that are already net of their allowance would tie too, where a further allowance is taken from their total.
already_net as (
    select distinct nets.source_file, nets.basis, nets.month_index, nets.breakdown_id
    from beside
    inner join breakdowns on {{ same('beside', 'breakdowns', 'source_file basis month_index breakdown_id') }}
    inner join breakdowns as nets on {{ same('beside', 'nets', 'source_file basis month_index') }}
    where
        beside.allowance > 4 * greatest(beside.step, nets.step)
        and abs(breakdowns.gross - beside.allowance - nets.gross) < 2 * greatest(beside.step, nets.step)
),

all_allowances as (
    select source_file, basis, year, month, abs(printed) as printed, unit_size, last_digit, label, source_row, source_cell
    from amounts
    where
        direction = 'across'
        and stage is null
        and {{ says('row_words || column_words || heading_words || caption_words', 'allowance') }}
        and (label = '' or {{ says('row_words', 'allowance total closing') }})
        and abs(printed) >= last_digit * {{ 10 ** (least_digits_apart - 1) }}
    union all
    select
        source_file, basis, year, month, loan_allowance,
        1 as unit_size, 1 as last_digit, '' as label, 0 as source_row, '' as source_cell
    from {{ ref('int_note_periods') }}
    where loan_allowance > 0
),

-- A bank's one table of all its loans may stand apart from the total of its allowance, which the balance sheet may print.
apart as (
    select
        breakdowns.source_file,
        breakdowns.basis,
        breakdowns.month_index,
        breakdowns.breakdown_id,
        allowances.printed * coalesce(allowances.unit_size, breakdowns.unit_size) as allowance,
        greatest(breakdowns.step, allowances.last_digit * allowances.unit_size) as step,
        1000 as distance,
        allowances.label,
        allowances.source_row,
        allowances.source_cell
    from breakdowns
    inner join all_allowances as allowances on {{ may_be_of('allowances', 'breakdowns') }}
    where
        abs(breakdowns.gross - allowances.printed * coalesce(allowances.unit_size, breakdowns.unit_size) - breakdowns.loans_net)
        < 2 * greatest(breakdowns.step, allowances.last_digit * allowances.unit_size)
),

candidates as (
    select
        *,
        row_number() over (
            partition by source_file, basis, month_index, breakdown_id, allowance order by distance, source_cell
        ) as repeat
    from (
        select * from beside
        union all
        select * from apart
    ) as either
)

select
    candidates.*,
    breakdowns.loans_net,
    breakdowns.gross,
    breakdowns.special_mention,
    breakdowns.non_performing,
    row_number() over (
        partition by candidates.source_file, candidates.basis, candidates.month_index
        order by candidates.distance asc, breakdowns.gross desc, candidates.breakdown_id asc, candidates.allowance asc
    ) as portfolio_id
from candidates
inner join breakdowns on {{ same('candidates', 'breakdowns', 'source_file basis month_index breakdown_id') }}
left join already_net on {{ same('candidates', 'already_net', 'source_file basis month_index breakdown_id') }}
where
    candidates.repeat = 1
    and already_net.breakdown_id is null
    and breakdowns.gross - candidates.allowance between 0 and breakdowns.loans_net + 2 * candidates.step
