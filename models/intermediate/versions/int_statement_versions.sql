-- Each day on which a statement with versions was filed.

{{ config(materialized='ephemeral') }}

{% set statement = statement_keys() ~ ', statement' %}

with days as (
    select
        {{ statement_keys('line_versions') }},
        accounts.statement,
        line_versions.version,
        max(case when line_versions.is_complete then line_versions.unit_size end) as unit_size,
        bool_or(line_versions.is_complete) as is_complete,
        bool_or(line_versions.is_complete and line_versions.is_filed) as is_workbook,
        bool_or(line_versions.is_filed) as has_filed_line
    from {{ ref('int_line_versions') }} as line_versions
    inner join {{ ref('accounts') }} as accounts on line_versions.account_id = accounts.account_id
    group by {{ statement_keys('line_versions') }}, accounts.statement, line_versions.version
)

select
    {{ statement }},
    version,
    unit_size,
    is_workbook,
    -- Undated lines beside a workbook are the user's additions to it, not an earlier filing.
    is_complete and not (version = {{ undated() }} and bool_or(has_filed_line) over whole_statement) as replaces_all,
    is_complete
from days
window whole_statement as (partition by {{ statement }})
