-- Everything that stops a build. Its data test stands between the input and all that is computed from it.

{{ config(materialized='table') }}

with noticed as (
    select * from {{ ref('check_line_errors') }}
    union all
    select * from {{ ref('check_other_input') }}
    union all
    select * from {{ ref('check_readers') }}
)

{{ finding_messages('noticed', 'error') }}
