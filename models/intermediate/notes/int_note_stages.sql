-- Each amount of a table twice: as a place in its column, named by its row, and as a place in its row, named by its
-- column. So stages may run either way. A `breakdown` is a run of rising stages, with the amount that follows it.

{{ config(materialized=shared_step()) }}

{% set line = 'partition by source_file, table_number, direction, line, basis, year, month order by place' %}
{% set second = says('words', 'stage_2 under_performing special_mention') %}
{% set third = says('words', 'stage_3 non_performing substandard') %}

with both_ways as (
    {% for direction, line, place, text, words in [
        ('down', 'column_number', 'source_row', 'label', 'row_words'),
        ('across', 'source_row', 'column_number', 'column_heading', 'column_words'),
    ] -%}
        select *, '{{ direction }}' as direction, {{ line }} as line, {{ place }} as place, {{ text }} as name, {{ words }} as words
        from {{ ref('int_note_amounts') }}
        where table_number is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- 3, 4 and 5 are stage 3, which the older five classes split in three. 6 is purchased impaired loans.
staged as (
    select
        *,
        case
            when {{ says('words', 'several_stages') }} then null
            when {{ second }} and ({{ says('words', 'stage_1') }} or {{ third }}) then null
            when {{ says('words', 'purchased_impaired') }} then case when not {{ says('words', 'stage_3') }} then 6 end
            when {{ says('words', 'doubtful_of_loss') }} then 5
            when {{ says('words', 'doubtful') }} then 4
            when {{ says('words', 'stage_1') }} then 1
            when {{ second }} then 2
            when {{ third }} then 3
            when {{ says('words', 'significant_increase') }} then case when {{ says('words', 'not') }} then 1 else 2 end
            when {{ says('words', 'no_significant_increase') }} then 1
            when {{ says('words', 'twelve_months') }} and {{ says('words', 'credit_loss') }} then 1
            when {{ says('words', 'not_impaired') }} then 2
            when {{ says('words', 'impaired') }} then 3
            when {{ says('words', 'performing pass') }} then 1
        end as stage,
        name = '' or {{ says('words', 'total') }} as is_total
    from both_ways
),

judged as (
    select
        *,
        lag(stage) over ({{ line }}) as stage_before,
        row_number() over ({{ line }}) as nth,
        stage is null
        and not {{ says('words', 'base ratio gross net') }}
        and (
            {{ says('words', 'allowance credit_loss') }}
            or (direction = 'down' and is_total and {{ says('heading_words', 'allowance') }})
        ) as is_allowance,
        -- What may stand between a gross amount and its allowance: the allowance's stages, its base and its rate.
        coalesce(stage > 0 and {{ says('words || heading_words', 'allowance') }}, false) or {{ says('words', 'base ratio') }} as is_working
    from staged
)

select
    *,
    case
        when coalesce(stage, stage_before) is not null
            then max(case when stage <= coalesce(stage_before, stage) then place end) over ({{ line }})
    end as breakdown,
    min(case when not is_working then nth end) over ({{ line }} rows between 1 following and unbounded following) as next_nth
from judged
