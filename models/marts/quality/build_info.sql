-- Raise format_version, and add a migration, whenever a released warehouse would no longer be read whole.

{{ config(materialized='table') }}

with told as ({{ input_table('build_info') }})

select
    3 as format_version,
    max({{ as_text('thai_ratios_version') }}) as thai_ratios_version,
    '{{ dbt_version }}' as dbt_version,
    max({{ as_text('duckdb_version') }}) as duckdb_version,
    '{{ run_started_at.strftime("%Y-%m-%dT%H:%M:%SZ") }}' as built_at,
    nullif({{ as_of() }}, date '9999-12-31') as as_of,
    {{ skips_invalid() }} as skip_invalid,
    max({{ as_text('fingerprint') }}) as fingerprint,
    {{ keeps_first_reported() }} as first_reported
from told
