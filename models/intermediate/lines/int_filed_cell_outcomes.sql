-- How many amounts of each filed workbook were used, superseded or left out, among those whose label has a role.

{{ config(materialized='ephemeral') }}

{% set cell_outcomes = {
    'outranked': 'unused', 'superseded': 'superseded', 'in_conflict': 'in_finding', 'used': 'used',
    'in_doubt': 'in_finding', 'unused': 'unused', 'skipped': 'in_finding', 'after_as_of': 'after_as_of',
} %}
{% set weight = dict(zip(cell_outcomes, range(cell_outcomes | length))) %}

with not_counted as (
    select {{ figure_keys() }}, source_file, outcome
    from {{ ref('int_line_outcomes') }}
    where outcome != 'used' and source_file is not null
),

-- A cell with a role has a row for each account that it may count for, and the weightiest says what became of it.
cell_roles as (
    select
        source_file,
        source_cell,
        line_number,
        case
            when skip_reason is null then {{ weight.outranked }}
            when skip_reason = 'unused' then {{ weight.unused }}
            when skip_reason = 'after_as_of' then {{ weight.after_as_of }}
            else {{ weight.skipped }}
        end as weight
    from {{ ref('int_filed_lines') }}
    where role is not null
    union all
    select source_file, source_cell, line_number, {{ weight.in_doubt }} as weight
    from {{ ref('int_unread_lines') }}
    where is_filed and role != 'may_be'
    union all
    select
        counted.source_file,
        counted.source_cell,
        counted.line_number,
        case
            when counted.amount is null then {{ weight.in_doubt }}
            when not_counted.outcome is null then {{ weight.used }}
            when not_counted.outcome = 'superseded' then {{ weight.superseded }}
            else {{ weight.in_conflict }}
        end as weight
    from {{ ref('int_filed_counted_lines') }} as counted
    left join not_counted on {{ same_figure('counted', 'not_counted', 'source_file') }}
),

filed_cells as (select source_file, max(weight) as weight from cell_roles group by source_file, source_cell, line_number)

select
    source_file,
    case weight
        {% for outcome in cell_outcomes.values() -%}
            when {{ loop.index0 }} then '{{ outcome }}'
        {% endfor -%}
    end as outcome,
    count(*) as row_count
from filed_cells
group by source_file, weight
