-- Each figure that a later filing changed. A line that a complete statement lacks is what the absent-line rules make it.

{% set statement = 'symbol basis month_index months statement' %}

with account_versions as (select * from {{ ref('int_account_versions') }}),

versions as (
    select distinct {{ statement_keys() }}, statement, version, is_complete from account_versions
),

statement_accounts as (
    select distinct {{ statement_keys() }}, statement, account_id from account_versions
),

figures as (
    select
        {{ statement_keys('versions') }},
        versions.version,
        accounts.account,
        given.account_id is not null as is_given,
        case
            when given.account_id is not null then given.amount
            when not versions.is_complete or accounts.when_absent = 'unknown' then null
            when given_part.account_id is not null then given_part.amount
            else 0
        end as amount
    from versions
    inner join statement_accounts on {{ same('versions', 'statement_accounts', statement) }}
    inner join {{ ref('accounts') }} as accounts on statement_accounts.account_id = accounts.account_id
    left join account_versions as given
        on {{ same('versions', 'given', statement ~ ' version') }} and statement_accounts.account_id = given.account_id
    left join {{ ref('accounts') }} as parts on accounts.account = parts.part_of
    left join account_versions as given_part
        on {{ same('versions', 'given_part', statement ~ ' version') }} and parts.account_id = given_part.account_id
),

compared as (
    select
        *,
        lag(amount) over (partition by {{ statement_keys() }}, account order by version) as old_amount,
        lag(version) over (partition by {{ statement_keys() }}, account order by version) as old_version
    from figures
)

select
    symbol,
    basis,
    {{ month_end('month_index') }} as period_end,
    cast(nullif(months, 0) as int) as months,
    account,
    nullif(old_version, date '1900-01-01') as old_filed_on,
    old_amount,
    version as new_filed_on,
    amount as new_amount,
    amount - old_amount as change
from compared
-- A line that was skipped is a finding, not a restatement.
where old_amount != amount or (old_amount is not null and amount is null and not is_given)
