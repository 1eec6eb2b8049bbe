-- The figures that a line which was not understood may change, unless another version or the user's own line counts instead.

{{ config(materialized='ephemeral') }}

with unread as (
    select unread.*, accounts.account, accounts.statement, coalesce(unread.filed_on, {{ undated() }}) as version
    from {{ ref('int_unread_lines') }} as unread
    inner join {{ ref('accounts') }} as accounts on unread.account_id = accounts.account_id
),

-- The complete version that says which lines are absent.
complete_versions as (
    select
        {{ statement_keys() }},
        statement,
        case when {{ keeps_first_reported() }} then min(version) else max(version) end as version
    from {{ ref('int_statement_versions') }}
    where is_complete
    group by {{ statement_keys() }}, statement
),

beside_counted as (
    select
        unread.*,
        coalesce(counted.version, complete_versions.version, unread.version) as counted_version,
        coalesce(counted.is_given and counted.amount is not null, false) as has_amount
    from unread
    left join {{ ref('int_account_versions') }} as counted on {{ same_figure('unread', 'counted') }} and counted.is_counted
    left join complete_versions on {{ same('unread', 'complete_versions') }} and unread.statement = complete_versions.statement
)

select
    {{ statement_keys() }},
    account,
    {{ message(
        'unread_line', label=quoted('label'), basis='basis', end=month_end('month_index'), file='source_file', row='source_row'
    ) }} as detail
from beside_counted
where
    case when {{ keeps_first_reported() }} then version <= counted_version else version >= counted_version end
    -- The user's own line gives what the line left unknown.
    and not (effect = 'unknown' and has_amount)
