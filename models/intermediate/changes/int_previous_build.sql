-- One row if this build replaces a warehouse, and none otherwise.

{{ config(materialized='table') }}

with previous as ({{ input_table('previous_build_info') }}),

previous_files as ({{ input_table('previous_input_files') }}),

same_files as (
    select count(*) as file_count
    from previous_files
    inner join {{ ref('stg_input_files') }} as files on {{ same('previous_files', 'files', 'source_file sha256') }}
)

select
    previous.built_at,
    cast(previous.format_version as int) = this_build.format_version as has_same_format,
    -- Formats 1 and 2 did not note their folder. A file that is in both shows that it is the same.
    coalesce(previous.input_folder_id = this_build.input_folder_id, same_files.file_count > 0) as has_same_folder,
    coalesce(cast(previous.as_of as date), date '9999-12-31') > {{ as_of() }} as looks_further_back,
    coalesce(cast(previous.as_of as date), date '9999-12-31') = {{ as_of() }}
    and cast(previous.skip_invalid as boolean) = {{ skips_invalid() }}
    and coalesce(cast(previous.first_reported as boolean), false) = {{ keeps_first_reported() }} as has_same_options
from previous
cross join {{ ref('build_info') }} as this_build
cross join same_files
