-- What each status code means, for programs that read the rulebooks' models.

{{ config(materialized='view') }}

with codes as (select {{ each_number(status_code('missing_both'), status_code('ok')) }} as status_code)

select status_code, {{ status_name('status_code') }} as status from codes
