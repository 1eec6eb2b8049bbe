-- One row for each account that a statement gives, once restatements and parts are settled.

{{ config(materialized='view') }}

with current_versions as (select * from {{ ref('int_account_versions') }} where next_version is null),

doubts as (
    select
        {{ statement_keys('current_versions') }},
        ' ' || {{ text_list('accounts.account', ' ') }} || ' ' as doubts
    from current_versions
    inner join {{ ref('accounts') }} as accounts on current_versions.account_id = accounts.account_id
    where current_versions.amount is null
    group by {{ statement_keys('current_versions') }}
)

select
    {{ statement_keys('all_lines') }},
    all_lines.account_id,
    accounts.statement,
    accounts.kind = 'flow' as is_flow,
    all_lines.amount,
    all_lines.unit_size,
    all_lines.is_complete,
    {{ as_text('null') }} as doubts
from {{ ref('int_lines') }} as all_lines
inner join {{ ref('accounts') }} as accounts on all_lines.account_id = accounts.account_id
where not exists (select 1 from {{ ref('int_account_versions') }} as contested where {{ same('all_lines', 'contested') }})

union all

select
    {{ statement_keys('current_versions') }},
    current_versions.account_id,
    current_versions.statement,
    current_versions.months > 0 as is_flow,
    current_versions.amount,
    current_versions.unit_size,
    current_versions.is_complete,
    doubts.doubts
from current_versions
left join doubts on {{ same('current_versions', 'doubts') }}
