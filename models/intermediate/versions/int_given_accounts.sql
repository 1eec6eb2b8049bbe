-- One row for each account that a statement gives, once restatements and parts are settled.

{{ config(materialized='view') }}

with counted as (
    select * from {{ ref('int_account_versions') }}
    -- What was 0 for being absent stays 0 under --first-reported, though a later filing gives a part of it.
    where is_counted and (is_given or ({{ keeps_first_reported() }} and amount is not null))
),

with_versions as (select distinct {{ statement_keys() }} from {{ ref('int_line_versions') }}),

doubts as (
    select
        {{ statement_keys('counted') }},
        ' ' || {{ text_list('accounts.account', ' ') }} || ' ' as doubts
    from {{ ref('int_account_versions') }} as counted
    inner join {{ ref('accounts') }} as accounts on counted.account_id = accounts.account_id
    where counted.is_counted and counted.is_given and counted.amount is null
    group by {{ statement_keys('counted') }}
)

select
    {{ figure_keys('all_lines') }},
    accounts.statement,
    accounts.kind = 'flow' as is_flow,
    all_lines.amount,
    all_lines.unit_size,
    all_lines.filed_on,
    all_lines.is_complete,
    {{ as_text('null') }} as doubts
from {{ ref('int_lines') }} as all_lines
inner join {{ ref('accounts') }} as accounts on all_lines.account_id = accounts.account_id
left join with_versions on {{ same('all_lines', 'with_versions') }}
where with_versions.symbol is null

union all

select
    {{ figure_keys('counted') }},
    counted.statement,
    counted.months > 0 as is_flow,
    counted.amount,
    counted.unit_size,
    nullif(counted.version, {{ undated() }}) as filed_on,
    counted.is_complete,
    doubts.doubts
from counted
left join doubts on {{ same('counted', 'doubts') }}
