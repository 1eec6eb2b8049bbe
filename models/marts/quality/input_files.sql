-- What became of each input file's rows. In a workbook, or a file with a column for each account, a row is one amount.

{{ config(materialized='table') }}

{% set outcomes = ['used', 'superseded', 'unused', 'after_as_of', 'in_finding'] %}
{% set by_skip_reason = "case when skip_reason is null then 'used'
    when skip_reason in ('unused', 'after_as_of') then skip_reason else 'in_finding' end" %}
{% set by_problem = "case when problem is null then 'used' else 'in_finding' end" %}

with files as ({{ input_table('input_files') }}),

listed_rows as ({{ input_table('listed_companies') }}),

not_counted as (
    select {{ figure_keys() }}, source_file, is_filed, outcome
    from {{ ref('int_line_outcomes') }}
    where outcome != 'used' and source_file is not null
),

net_loans as (select * from {{ ref('stg_conventions') }} where convention = 'net_loans'),

-- A cell has a row for each account that it may count for.
cell_roles as (
    select
        source_file,
        source_cell,
        line_number,
        skip_reason,
        false as is_counted,
        false as is_doubt,
        {{ as_text('null') }} as outcome
    from {{ ref('stg_filed_lines') }}
    union all
    select
        counted.source_file,
        counted.source_cell,
        counted.line_number,
        null as skip_reason,
        true as is_counted,
        counted.amount is null as is_doubt,
        not_counted.outcome
    from {{ ref('int_filed_counted_lines') }} as counted
    left join not_counted on {{ same_figure('counted', 'not_counted', 'source_file') }}
),

filed_cells as (
    select
        source_file,
        coalesce(
            max(skip_reason),
            case
                when not bool_or(is_counted) then 'unused'
                when bool_or(is_doubt) then 'in_finding'
                when not bool_or(is_counted and outcome is null) then min(outcome)
            end
        ) as skip_reason
    from cell_roles
    group by source_file, source_cell, line_number
),

reasons as (
    select heading_id, skip_reason, count(*) as row_count from {{ ref('stg_amounts') }} group by heading_id, skip_reason
),

tallies as (
    select headings.given_source_file as source_file, {{ by_skip_reason }} as outcome, reasons.row_count
    from reasons
    inner join {{ ref('stg_headings') }} as headings on reasons.heading_id = headings.heading_id
    union all
    select source_file, 'unused' as outcome, line_count as row_count from net_loans
    union all
    select source_file, 'used' as outcome, -line_count as row_count from net_loans
    union all
    select source_file, outcome, 1 as row_count from not_counted where not is_filed
    union all
    select source_file, 'used' as outcome, -1 as row_count from not_counted where not is_filed
    union all
    select
        source_file,
        case when skip_reason = 'superseded' then skip_reason else {{ by_skip_reason }} end as outcome,
        1 as row_count
    from filed_cells
    union all
    select source_file, 'used' as outcome, 1 as row_count from listed_rows
    {% for model, outcome in [
        ('stg_company_rows', by_problem),
        ('stg_aliases', by_problem),
        ('stg_covenants', by_problem),
        ('stg_fiscal_years', by_problem),
        ('stg_collateral', "case when is_after_as_of then 'after_as_of' else " ~ by_problem ~ ' end'),
        ('stg_market_caps', "case when is_after_as_of then 'after_as_of' when is_empty then 'unused' else " ~ by_problem ~ ' end'),
    ] %}
        union all
        select source_file, {{ outcome }} as outcome, 1 as row_count from {{ ref(model) }}
    {% endfor %}
),

counted as (
    select
        {% for outcome in outcomes -%}
            sum(case when outcome = '{{ outcome }}' then row_count else 0 end) as rows_{{ outcome }},
        {% endfor -%}
        sum(row_count) as rows_seen,
        source_file
    from tallies
    group by source_file
)

select
    coalesce(files.source_file, counted.source_file) as source_file,
    {{ as_text('files.sha256') }} as sha256,
    cast({{ try_number('files.size_bytes') }} as bigint) as size_bytes,
    cast(coalesce({{ try_number('files.rows_read') }}, counted.rows_seen) as bigint) as rows_read,
    cast(coalesce(counted.rows_used, 0) as bigint) as rows_used,
    cast(coalesce(counted.rows_superseded, 0) as bigint) as rows_superseded,
    cast(coalesce(counted.rows_unused, 0) as bigint) as rows_unused,
    cast(coalesce(counted.rows_after_as_of, 0) as bigint) as rows_after_as_of,
    cast(coalesce(counted.rows_in_finding, 0) as bigint) as rows_in_finding
from files
full outer join counted on files.source_file = counted.source_file
