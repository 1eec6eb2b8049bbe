-- Figures that are suspect in themselves, and the totals that were derived from them. `account` is the figure at fault,
-- and `shows_in` is that account or such a total.

with links as (select * from {{ ref('int_derivation_terms') }}),

at_fault as (
    select
        {{ statement_keys('sums') }},
        accounts.account,
        'does_not_add_up' as caveat,
        sums.detail,
        sums.failed_sum || ' ' || {{ as_text('sums.month_index') }} as topic
    from {{ ref('int_failed_sums') }} as sums
    inner join {{ ref('accounts') }} as accounts on {{ lists('sums.accounts', 'accounts.account') }}
    union all
    select {{ statement_keys() }}, account, 'unread_line' as caveat, detail, account as topic from {{ ref('int_unread_figures') }}
    union all
    select
        {{ statement_keys('statements') }},
        accounts.account,
        statements.caveat,
        statements.detail,
        -- Its cause is a finding already.
        {{ as_text('null') }} as topic
    from {{ ref('int_suspect_statements') }} as statements
    inner join {{ ref('accounts') }} as accounts
        on (accounts.kind = 'flow') = (statements.months > 0) and accounts.statement = coalesce(statements.statement, accounts.statement)
    {% for expense in expense_accounts() %}
        union all
        select
            {{ statement_keys() }},
            '{{ expense }}' as account,
            'odd_sign' as caveat,
            {{ message(
                'odd_sign', basis='basis', end=month_end('month_index'), months='months', account="'" ~ expense ~ "'", amount=expense
            ) }} as detail,
            '{{ expense }}' as topic
        from {{ ref('int_flows') }}
        where {{ expense }} < 0
    {% endfor %}
),

statements as (
    select {{ statement_keys() }}, derivations from {{ ref('int_balances') }} where derivations != ''
    union all
    select {{ statement_keys() }}, derivations from {{ ref('int_flows') }} where derivations != ''
),

suspect as (select distinct {{ statement_keys() }} from at_fault),

taken_links as (
    select {{ statement_keys('statements') }}, links.total, links.source
    from statements
    inner join suspect on {{ same('statements', 'suspect') }}
    inner join links on {{ lists('statements.derivations', 'links.link') }}
),

-- The owners' equity may come from a total equity that was derived too.
reached as (
    select *, account as shows_in from at_fault
    union distinct
    select at_fault.*, taken_links.total as shows_in
    from at_fault
    inner join taken_links on {{ same('at_fault', 'taken_links') }} and at_fault.account = taken_links.source
    union distinct
    select at_fault.*, second_links.total as shows_in
    from at_fault
    inner join taken_links on {{ same('at_fault', 'taken_links') }} and at_fault.account = taken_links.source
    inner join taken_links as second_links
        on {{ same('taken_links', 'second_links') }} and taken_links.total = second_links.source
)

select *, month_index as cause_month, months as cause_months from reached
