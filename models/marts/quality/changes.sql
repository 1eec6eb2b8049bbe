-- What differs from the warehouse that this one replaced. It has no rows if there was none.

{{ config(materialized='table') }}

with noticed as (
    select * from {{ ref('int_period_changes') }}
    union all
    select * from {{ ref('int_figure_changes') }}
    union all
    select * from {{ ref('int_covenant_changes') }}
)

select
    worded.kind,
    worded.symbol,
    {{ month_end('worded.month_index') }} as period_end,
    worded.message,
    worded.message_th,
    -- What an earlier --as-of takes away was asked for.
    worded.kind in ('company_lost', 'covenant_broken') and not previous.looks_further_back as needs_attention,
    {{ as_text('null') }} as source_file,
    cast(null as int) as source_row,
    {{ as_text('null') }} as source_cell
from ({{ with_sentences('noticed') }}) as worded
cross join {{ ref('int_previous_build') }} as previous
union all
select
    'new_' || findings.severity as kind,
    findings.symbol,
    findings.period_end,
    findings.message,
    findings.message_th,
    findings.severity = 'error' as needs_attention,
    {{ source_columns('findings') }}
from {{ ref('findings') }} as findings
cross join {{ ref('int_previous_build') }}
where findings.first_seen_at = {{ built_at() }}
