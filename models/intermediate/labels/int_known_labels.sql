-- Every label that has a meaning. Where several fit a line, the lowest `precedence` wins.
-- `printed_in` is null where the label means the same in any statement, as a key does.

with accounts as (select * from {{ ref('accounts') }}),

account_names as (
    select account as label, account_id, {{ as_text('null') }} as printed_in from accounts
    union all
    select name_th as label, account_id, statement as printed_in from accounts
    union all
    select name_en as label, account_id, statement as printed_in from accounts
),

built_in as (
    select
        label,
        account_id,
        printed_in,
        {{ as_text('null') }} as part,
        {{ as_text('null') }} as statement_types
    from account_names
    union all
    select labels.label, accounts.account_id, labels.statement as printed_in, labels.part, labels.statement_types
    from {{ ref('account_labels') }} as labels
    left join accounts on labels.account = accounts.account
)

select
    label,
    {{ label_key('label') }} as label_key,
    account_id,
    printed_in,
    part,
    statement_types,
    {{ as_text('null') }} as symbol,
    true as is_built_in,
    case when account_id is null then 6 else 5 end as precedence
from built_in
union all
select
    label,
    label_key,
    account_id,
    statement as printed_in,
    part,
    {{ as_text('null') }} as statement_types,
    symbol,
    false as is_built_in,
    case when symbol is null then 3 else 1 end + case when statement is null then 1 else 0 end as precedence
from {{ ref('stg_account_aliases') }}
where problem is null and section is null
