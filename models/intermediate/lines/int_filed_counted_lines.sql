-- The lines of each workbook that make each account. A printed total wins, and counts once; else the parts add up.
-- Of two totals with one wording, the later takes in more.

{{ config(materialized='view') }}

with filed_lines as (
    select * from {{ ref('stg_filed_lines') }}
    where skip_reason is null
),

accounts as (select * from {{ ref('accounts') }}),

contributions as (
    select
        filed_lines.*,
        filed_lines.account_id as counts_for,
        case filed_lines.role
            when 'total' then 1 when 'last_resort' then 3 when 'doubt_if_absent' then 4 else 2
        end as tier
    from filed_lines
    union all
    -- Bank loans and other receivables are printed beside the rest of their whole, not inside it.
    select
        filed_lines.*,
        wholes.account_id as counts_for,
        2 as tier
    from filed_lines
    inner join accounts as parts on filed_lines.account_id = parts.account_id
    inner join accounts as wholes on parts.part_of = wholes.account
    where filed_lines.role in ('part', 'total')
),

ranked as (
    select
        *,
        min(tier) over (partition by source_file, {{ statement_keys() }}, counts_for) as best_tier,
        row_number() over (
            partition by source_file, {{ statement_keys() }}, counts_for order by tier asc, priority asc, line_number desc
        ) as place
    from contributions
)

select
    {{ statement_keys() }},
    counts_for as account_id,
    statement,
    section,
    label,
    role,
    printed,
    amount,
    unit_size,
    filed_on,
    is_filed_on_estimated,
    is_complete,
    line_number,
    {{ source_columns() }}
from ranked
where tier = best_tier and (tier > 1 or place = 1)
