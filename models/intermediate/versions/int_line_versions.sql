-- What each day's lines say of each account, or part of one, in the periods where there is something to decide.
-- A period with one line for each account, filed once, never comes here.

{% set units = [1, 1000, 1000000] %}

with with_versions as (
    select {{ statement_keys() }}
    from {{ ref('int_lines') }}
    group by {{ statement_keys() }}
    having
        min(coalesce(filed_on, {{ undated() }})) != max(filed_on)
        or count(part) > 0
        or count(amount) < count(*)
        or {{ may_repeat('account_id') }}
    union distinct
    select {{ statement_keys() }} from {{ ref('int_source_choices') }}
),

days as (
    select
        {{ figure_keys('all_lines') }},
        all_lines.part_key,
        all_lines.version,
        all_lines.is_set_aside,
        {% for unit in units -%}
            min(case when all_lines.unit_size = {{ unit }} then all_lines.amount end) as lowest_{{ unit }},
            max(case when all_lines.unit_size = {{ unit }} then all_lines.amount end) as highest_{{ unit }},
        {% endfor -%}
        min(all_lines.unit_size) as unit_size,
        min(all_lines.unit_size) < max(all_lines.unit_size) as has_coarser_line,
        bool_or(all_lines.amount is null) as is_doubted,
        bool_or(all_lines.is_complete) as is_complete,
        bool_or(all_lines.is_filed) as is_filed,
        bool_or(all_lines.fills and not all_lines.is_summary) as fills_workbook,
        bool_or(all_lines.fills and all_lines.is_summary) as fills_any
    from {{ ref('int_versioned_lines') }} as all_lines
    inner join with_versions on {{ same('all_lines', 'with_versions') }}
    group by {{ figure_keys('all_lines') }}, all_lines.part_key, all_lines.version, all_lines.is_set_aside
),

finest as (select *, coalesce(lowest_1, lowest_1000, lowest_1000000) as finest_amount from days),

compared as (
    select
        *,
        -- The finest amount is kept. A coarser one may differ from it by rounding, and one in the same unit not at all.
        case
            when finest_amount != coalesce(highest_1, highest_1000, highest_1000000)
                then coalesce(highest_1, highest_1000, highest_1000000)
            {%- for unit in units[1:] %}
                {%- for coarser in ['lowest_' ~ unit, 'highest_' ~ unit] %}
                    when {{ coarser }} is not null and not {{ within_rounding(coarser, 'finest_amount', unit) }} then {{ coarser }}
                {%- endfor %}
            {%- endfor %}
        end as rival
    from finest
)

select
    {{ figure_keys() }},
    part_key,
    version,
    is_set_aside,
    case when not is_doubted and rival is null then finest_amount end as amount,
    unit_size,
    has_coarser_line,
    is_complete,
    is_filed,
    fills_workbook,
    fills_any,
    rival is not null and not is_set_aside as is_conflict,
    case when rival is not null then finest_amount end as one_amount,
    rival as rival_amount
from compared
