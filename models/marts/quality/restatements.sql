-- Each figure that a later filing changed. A line that a complete statement lacks is what the absent-line rules make it.

select
    versions.symbol,
    versions.basis,
    {{ month_end('versions.month_index') }} as period_end,
    cast(nullif(versions.months, 0) as int) as months,
    accounts.account,
    nullif(versions.previous_version, {{ undated() }}) as old_filed_on,
    versions.previous_amount as old_amount,
    versions.version as new_filed_on,
    versions.amount as new_amount,
    versions.amount - versions.previous_amount as change
from {{ ref('int_account_versions') }} as versions
inner join {{ ref('accounts') }} as accounts on versions.account_id = accounts.account_id
-- A line that was skipped is a finding, not a restatement.
where
    versions.previous_amount != versions.amount
    or (versions.previous_amount is not null and versions.amount is null and not versions.is_given)
