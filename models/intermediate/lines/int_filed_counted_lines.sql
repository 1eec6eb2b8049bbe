-- The lines of each workbook that make each account. A printed total wins, and counts once; else the parts add up.
-- A doubt about an absent account counts only if nothing else gives it.

{{ config(materialized='view') }}

select
    {{ statement_keys('offered') }},
    offered.counts_for as account_id,
    offered.wording_id,
    offered.role,
    offered.printed,
    offered.amount,
    offered.unit_size,
    offered.filed_on,
    offered.is_filed_on_estimated,
    offered.is_complete,
    offered.line_number,
    {{ source_columns('offered') }}
from {{ ref('int_filed_offers') }} as offered
left join {{ ref('int_filed_contests') }} as contests
    on {{ same('offered', 'contests', 'symbol basis month_index months counts_for source_file') }}
where
    offered.tier = coalesce(contests.best_tier, offered.tier)
    or (offered.is_beside_whole and contests.best_tier > 0)
