-- The account that each label of each company stands for: a user's alias, else the first rule that fits.

{% set label_columns = 'symbol statement section heading label is_subtotal direction' %}

with labels as (select * from {{ ref('int_printed_labels') }}),

rules as (select * from {{ ref('filing_rules') }}),

-- An alias takes the role and sign that the rules give its account.
usual as (
    select
        accounts,
        bool_and(role = 'total') as is_total,
        max(sign) as sign
    from rules
    where role in ('total', 'part')
    group by accounts
),

alias_keys as (
    select label, {{ label_key('label') }} as label_key
    from (select distinct label from labels) as distinct_labels
    {{ computed_once() }}
),

by_alias as (
    select
        labels.{{ label_columns.split() | join(', labels.') }},
        case
            when accounts.account is null then 'unused'
            when labels.is_subtotal or usual.is_total then 'total'
            else 'part'
        end as role,
        accounts.account as accounts,
        coalesce(usual.sign, 'adds') as sign,
        case when aliases.symbol is null then 4 else 0 end
        + case when aliases.section is null then 2 else 0 end
        + case when aliases.statement is null then 1 else 0 end as priority
    from labels
    inner join alias_keys on labels.label = alias_keys.label
    inner join {{ ref('stg_account_aliases') }} as aliases on alias_keys.label_key = aliases.label_key
    left join {{ ref('accounts') }} as accounts on aliases.account_id = accounts.account_id
    left join usual on accounts.account = usual.accounts
    where
        aliases.problem is null
        and coalesce(aliases.symbol, labels.symbol) = labels.symbol
        -- The owners' label comes again per share, and interest among the items that are not cash.
        and (
            aliases.section = labels.section
            or (aliases.section is null and labels.section not in ('other', 'basic_eps', 'per_share', 'supplementary'))
        )
        -- A balance sheet's label comes again in the cash flow statement, as the change in that balance.
        and coalesce(aliases.statement, nullif(accounts.statement, 'notes'), labels.statement) = labels.statement
),

ranked_aliases as (
    select
        *,
        row_number() over (partition by {{ label_columns.split() | join(', ') }} order by priority, accounts) as place
    from by_alias
)

select
    {{ row_id() }} as label_id,
    labels.{{ label_columns.split() | join(', labels.') }},
    coalesce(aliased.role, rules.role, 'unused') as role,
    coalesce(aliased.accounts, rules.accounts) as accounts,
    coalesce(aliased.sign, rules.sign) as sign,
    rules.also_unknown,
    rules.may_be,
    -- A doubt that asks for the words of two accounts is about a line that holds both.
    coalesce({{ casts_doubt('rules.role') }} and rules.all_of like '% %', false) as mixes_accounts,
    rules.priority as rule,
    coalesce(aliased.priority, rules.priority) as priority
from labels
left join ranked_aliases as aliased on {{ same('labels', 'aliased', label_columns) }} and aliased.place = 1
left join {{ ref('int_label_meanings') }} as meanings on {{ same('labels', 'meanings', label_place_columns()) }}
left join rules on case when aliased.role is null then meanings.rule end = rules.priority
