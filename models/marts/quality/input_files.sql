-- What became of each input file's rows. In a workbook, or a file with a column for each account, a row is one amount.

{{ config(materialized='table') }}

{% set outcomes = ['used', 'superseded', 'unused', 'after_as_of', 'in_finding'] %}
{% set by_skip_reason = "case when skip_reason is null then 'used'
    when skip_reason in ('unused', 'after_as_of') then skip_reason else 'in_finding' end" %}
{% set by_problem = "case when problem is null then 'used' else 'in_finding' end" %}

with files as (select * from {{ ref('stg_input_files') }}),

not_counted as (
    select source_file, outcome
    from {{ ref('int_line_outcomes') }}
    where outcome != 'used' and source_file is not null and not is_filed
),

left_out as (select * from {{ ref('int_table_conventions') }} where skip_reason is not null),

-- Notes are lifted widely, and few of their amounts count.
note_cells as (
    select source_file, count(*) as row_count
    from (
        select distinct source_file, source_cell, amount from {{ ref('int_note_figures') }} where problem is null and amount != 0
    ) as cited
    group by source_file
),

reasons as (
    select period_id, skip_reason, count(*) as row_count from {{ ref('int_table_amounts') }} group by period_id, skip_reason
),

tallies as (
    select periods.given_source_file as source_file, {{ by_skip_reason }} as outcome, reasons.row_count
    from reasons
    inner join {{ ref('int_table_periods') }} as periods on reasons.period_id = periods.period_id
    union all
    select source_file, {{ by_skip_reason }} as outcome, line_count as row_count from left_out
    union all
    select source_file, 'used' as outcome, -line_count as row_count from left_out
    union all
    select source_file, outcome, 1 as row_count from not_counted
    union all
    select source_file, 'used' as outcome, -1 as row_count from not_counted
    union all
    select source_file, outcome, row_count from {{ ref('int_filed_cell_outcomes') }}
    union all
    select source_file, {{ by_skip_reason }} as outcome, count(*) as row_count
    from {{ ref('int_filed_lines') }}
    where role is null
    group by source_file, skip_reason
    union all
    select source_file, 'unused' as outcome, count(*) as row_count from {{ ref('int_note_amounts') }} group by source_file
    union all
    select source_file, 'unused' as outcome, -row_count as row_count from note_cells
    union all
    select source_file, 'used' as outcome, row_count from note_cells
    union all
    select source_file, 'used' as outcome, 1 as row_count from {{ ref('stg_listed_companies') }}
    union all
    select source_file, 'used' as outcome, 1 as row_count
    from {{ ref('stg_covenants') }}
    where declares_none and symbol in (select companies.symbol from {{ ref('int_companies') }} as companies)
    {% for model, outcome in [
        ('stg_companies', by_problem),
        ('stg_account_aliases', by_problem),
        ('int_covenants', by_problem),
        ('int_own_ratios', by_problem),
        ('int_given_years', by_problem),
        ('int_given_share_counts', by_problem),
        ('int_collateral', "case when is_after_as_of then 'after_as_of' else " ~ by_problem ~ ' end'),
        ('int_market_caps', "case when is_after_as_of then 'after_as_of' when is_empty then 'unused' else " ~ by_problem ~ ' end'),
    ] %}
        union all
        select source_file, {{ outcome }} as outcome, 1 as row_count from {{ ref(model) }}
    {% endfor %}
    union all
    select
        source_file,
        case when problem is not null then 'in_finding' when outcome = 'other_security' then 'unused' else outcome end as outcome,
        count(*) as row_count
    from {{ ref('int_prices') }}
    group by source_file, problem, outcome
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
    files.sha256,
    files.size_bytes,
    cast(coalesce(files.rows_read, counted.rows_seen) as bigint) as rows_read,
    cast(coalesce(counted.rows_used, 0) as bigint) as rows_used,
    cast(coalesce(counted.rows_superseded, 0) as bigint) as rows_superseded,
    cast(coalesce(counted.rows_unused, 0) as bigint) as rows_unused,
    cast(coalesce(counted.rows_after_as_of, 0) as bigint) as rows_after_as_of,
    cast(coalesce(counted.rows_in_finding, 0) as bigint) as rows_in_finding
from files
full outer join counted on files.source_file = counted.source_file
