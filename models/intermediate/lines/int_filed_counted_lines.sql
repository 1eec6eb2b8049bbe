-- The lines of each workbook that make each account. A printed total wins, and counts once; else the parts add up.

{{ config(materialized='view') }}

select
    {{ statement_keys('candidates') }},
    candidates.counts_for as account_id,
    candidates.label_id,
    candidates.role,
    candidates.printed,
    candidates.amount,
    candidates.unit_size,
    candidates.filed_on,
    candidates.is_filed_on_estimated,
    candidates.is_complete,
    candidates.line_number,
    {{ source_columns('candidates') }}
from {{ ref('int_candidate_lines') }} as candidates
left join {{ ref('int_accounts_with_rival_lines') }} as rivals
    on {{ same('candidates', 'rivals', 'symbol basis month_index months counts_for source_file') }}
where
    case
        -- Perpetual debentures below the owners' total are not in it yet.
        when candidates.role = 'beside_total' then rivals.best_tier < 0 and candidates.line_number > rivals.best_line_number
        else
            candidates.tier = coalesce(rivals.best_tier, candidates.tier)
            or (candidates.is_beside_whole and rivals.best_tier > 0)
    end
