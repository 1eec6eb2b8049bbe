-- The accounts of each workbook that have lines of more than one tier.

select
    {{ statement_keys() }},
    counts_for,
    source_file,
    min(tier) as best_tier,
    {{ first_by('line_number', 'tier') }} as best_line_number
from {{ ref('int_candidate_lines') }}
group by {{ statement_keys() }}, counts_for, source_file
having min(tier) < max(tier)
