-- Averages across a large restatement, as after a merger: the later balance was filed since, and the earlier one was not.

{{ config(materialized=shared_step()) }}

with revisions as (
    select revisions.*, accounts.account_id, accounts.statement
    from {{ ref('int_revisions') }} as revisions
    inner join {{ ref('accounts') }} as accounts on revisions.account = accounts.account
    where revisions.months = 0 and abs(revisions.new_amount - revisions.old_amount) * 10 > abs(revisions.old_amount)
),

revised_accounts as (select distinct symbol, basis, account, account_id, statement from revisions),

-- A figure that no line gives, as a derived total, was filed whenever its statement was.
balances as (
    select
        revised.symbol,
        revised.basis,
        revised.account,
        given.month_index,
        coalesce(
            max(case when given.account_id = revised.account_id then coalesce(given.filed_on, {{ undated() }}) end),
            max(given.filed_on),
            {{ undated() }}
        ) as last_filed_on
    from {{ ref('int_given_accounts') }} as given
    inner join revised_accounts as revised on {{ same('given', 'revised', 'symbol basis statement') }}
    where given.months = 0
    group by revised.symbol, revised.basis, revised.account, given.month_index
),

ranked as (
    select
        earlier.symbol,
        earlier.basis,
        earlier.month_index,
        earlier.account as input,
        revisions.month_index as revised_month,
        revisions.version,
        revisions.old_amount,
        revisions.new_amount,
        row_number() over (
            partition by earlier.symbol, earlier.basis, earlier.month_index, earlier.account
            order by revisions.version desc, revisions.month_index desc
        ) as recency
    from balances as earlier
    inner join balances as later on {{ same('earlier', 'later', 'symbol basis account') }} and earlier.month_index + 12 = later.month_index
    inner join revisions on {{ same('earlier', 'revisions', 'symbol basis account') }}
    where
        abs(revisions.month_index - earlier.month_index) <= 12
        and earlier.last_filed_on < revisions.version
        and later.last_filed_on >= revisions.version
),

stale_balances as (select * from ranked where recency = 1),

formulas as ({{ formulas_using('stale_balances') }})

select distinct
    symbol,
    basis,
    value_month as month_index,
    name as input,
    input as account,
    'mixed_versions' as caveat,
    {{ message(
        'balance_revised', basis='basis', account='input', end=month_end('revised_month'), day='version',
        old='old_amount', new='new_amount', earlier=month_end('month_index')
    ) }} as detail,
    {{ as_text('version') }} as topic,
    revised_month as cause_month,
    cast(0 as smallint) as cause_months
from formulas
where substr(name, 1, 4) = 'avg_' and value_month = month_index + 12
