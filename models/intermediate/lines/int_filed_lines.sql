-- The lines lifted from filed workbooks, each with its account and its amount in our signs.
-- A line that was not understood has a row, with no amount, for each account that it may belong to.

{% set label_columns = 'symbol statement section heading label is_subtotal direction' %}

with typed as (select * from {{ ref('stg_filed_lines') }}),

labels as (select * from {{ ref('int_filed_labels') }}),

meanings as (
    select label_id, role, accounts, sign from labels where accounts is not null
    union all
    -- Debt with no current / non-current split has an account, but leaves the split unknown.
    select label_id, 'also_unknown' as role, also_unknown as accounts, sign from labels where also_unknown is not null
    union all
    select label_id, 'may_be' as role, accounts || ' ' || may_be as accounts, sign from labels where may_be is not null
),

listed_accounts as (
    select account_lists.accounts, chart.*
    from (select distinct accounts from meanings) as account_lists
    inner join {{ ref('accounts') }} as chart on {{ lists('account_lists.accounts', 'chart.account') }}
),

mapped as (
    select
        typed.*,
        labels.label_id,
        accounts.account_id,
        accounts.is_magnitude,
        accounts.unit = 'baht_per_share' as is_per_share,
        accounts.statement = typed.statement as is_in_own_statement,
        meanings.role,
        case
            when {{ casts_doubt('meanings.role') }} then null
            when typed.printed = 0 then 0
            when meanings.sign = 'adds' then typed.printed * coalesce(typed.effect, 1)
            when meanings.sign = 'cost' then coalesce(-typed.printed * typed.effect, abs(typed.printed))
            -- A gain or a loss may go either way, so only the subtotals can tell.
            when meanings.sign = 'gain' then typed.printed * typed.effect
            when meanings.sign = 'loss' then -typed.printed * typed.effect
        end as signed,
        case
            when typed.filed_on > {{ as_of() }} then 'after_as_of'
            when companies.symbol is null then 'unknown_symbol'
            when companies.problem is not null then 'company_skipped'
            when accounts.account_id is null then 'unused'
            when {{ casts_doubt('meanings.role') }} and typed.printed = 0 then 'unused'
            -- Only a group has a minority for an unread line to hide.
            when meanings.role = 'not_understood' and typed.section = 'equity' and typed.basis != 'consolidated' then 'unused'
            -- A dash for a total that is never nil, such as the owners' equity, means that it is not given.
            when meanings.role = 'total' and typed.printed = 0 and accounts.when_absent = 'unknown' then 'unused'
        end as skip_reason
    from typed
    left join {{ ref('int_companies') }} as companies on typed.symbol = companies.symbol
    left join labels on {{ same('typed', 'labels', label_columns) }}
    left join meanings on labels.label_id = meanings.label_id
    left join listed_accounts as accounts
        on meanings.accounts = accounts.accounts and (accounts.kind = 'flow') = (typed.months > 0)
)

select
    {{ statement_keys() }},
    label_id,
    account_id,
    role,
    line_number,
    unit_size,
    filed_on,
    is_filed_on_estimated,
    skip_reason,
    printed,
    coalesce(is_complete and is_in_own_statement, false) as is_complete,
    case
        when is_per_share then signed / unit_size
        else {{ rounded('case when is_magnitude then abs(signed) else signed end * 100') }} / 100
    end as amount,
    {{ source_columns() }}
from mapped
