-- Whether each line of a contested statement counts in the end.

{{ config(materialized='ephemeral') }}

select
    line_versions.*,
    case
        when line_versions.is_conflict then 'in_finding'
        when line_versions.replaced_on is not null then 'superseded'
        when account_versions.is_from_parts != (line_versions.part is not null) then 'superseded'
        else 'used'
    end as outcome
from {{ ref('int_line_versions') }} as line_versions
left join {{ ref('int_account_versions') }} as account_versions
    on
        {{ same('line_versions', 'account_versions', 'symbol basis month_index months account_id') }}
        and account_versions.next_version is null
