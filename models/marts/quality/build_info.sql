-- Raise format_version, and add a migration, whenever a released warehouse would no longer be read whole.

{{ config(materialized='table') }}

with told as ({{ input_table('build_info') }})

select
    3 as format_version,
    max({{ as_text('thai_ratios_version') }}) as thai_ratios_version,
    '{{ dbt_version }}' as dbt_version,
    max({{ as_text('duckdb_version') }}) as duckdb_version,
    {{ built_at() }} as built_at,
    nullif({{ as_of() }}, date '9999-12-31') as as_of,
    {{ skips_invalid() }} as skip_invalid,
    max({{ as_text('fingerprint') }}) as fingerprint,
    {{ keeps_first_reported() }} as first_reported,
    max({{ as_text('input_folder_id') }}) as input_folder_id
from told
