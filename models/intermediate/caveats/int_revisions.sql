-- Each filing that changed a flow by more than 1%. A derived total changes with what it is made from.

{{ config(materialized='ephemeral') }}

{% set flows = flow_accounts() | map(attribute='account') | list %}

with links as (select * from {{ ref('int_derivation_terms') }}),

given_changes as (
    select
        {{ statement_keys('versions') }},
        accounts.account,
        versions.version,
        versions.previous_amount as old_amount,
        versions.amount as new_amount
    from {{ ref('int_account_versions') }} as versions
    inner join {{ ref('accounts') }} as accounts on versions.account_id = accounts.account_id
    where versions.months > 0 and versions.amount != versions.previous_amount and not {{ keeps_first_reported() }}
),

derived_changes as (
    select
        {{ statement_keys('flows') }},
        links.total as account,
        given_changes.version,
        sum(links.factor * (given_changes.new_amount - given_changes.old_amount)) as change,
        max({{ as_double(column_named('links.total', flows, 'flows.')) }}) as last_amount
    from {{ ref('int_flows') }} as flows
    inner join given_changes on {{ same('flows', 'given_changes') }}
    inner join links on given_changes.account = links.source
    where {{ lists('flows.derivations', 'links.link') }}
    group by {{ statement_keys('flows') }}, links.total, given_changes.version
),

counted_back as (
    select
        *,
        last_amount - sum(change) over (partition by {{ statement_keys() }}, account order by version desc) as old_amount
    from derived_changes
),

changes as (
    select * from given_changes
    union all
    select {{ statement_keys() }}, account, version, old_amount, old_amount + change as new_amount from counted_back
)

select * from changes
where abs({{ as_baht('new_amount') }} - {{ as_baht('old_amount') }}) * 100 > abs({{ as_baht('old_amount') }})
