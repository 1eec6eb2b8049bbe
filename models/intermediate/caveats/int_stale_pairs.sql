-- Two figures of one account and fiscal year, of which one was revised and the other neither revised nor filed since.
-- A figure is also revised if it was first given beside a revision of the same period of the year before.

with revisions as (select * from {{ ref('int_revisions') }} where months > 0),

accounts as (select * from {{ ref('accounts') }}),

revised_accounts as (select distinct symbol, basis, account from revisions),

filings as (
    select {{ statement_keys() }}, statement, account_id, version from {{ ref('int_account_versions') }}
    union all
    select {{ statement_keys() }}, statement, account_id, coalesce(filed_on, {{ undated() }}) as version
    from {{ ref('int_given_accounts') }}
),

figure_days as (
    select {{ statement_keys() }}, statement, account_id, min(version) as first_day, max(version) as last_day
    from filings
    where months > 0 and symbol in (select revised_accounts.symbol from revised_accounts)
    group by {{ statement_keys() }}, statement, account_id
),

statement_days as (
    select {{ statement_keys() }}, statement, min(first_day) as first_day, max(last_day) as last_day
    from figure_days
    group by {{ statement_keys() }}, statement
),

-- A figure that no line gives, as a derived total, was filed whenever its statement was.
figures as (
    select
        {{ statement_keys('statement_days') }},
        accounts.account,
        periods.month_index - periods.elapsed as opens_after,
        coalesce(figure_days.first_day, statement_days.first_day) as first_day,
        coalesce(figure_days.last_day, statement_days.last_day) as last_day
    from revised_accounts
    inner join accounts on revised_accounts.account = accounts.account
    inner join statement_days
        on {{ same('revised_accounts', 'statement_days', 'symbol basis') }} and accounts.statement = statement_days.statement
    inner join {{ ref('int_periods') }} as periods on {{ same('statement_days', 'periods', 'symbol basis month_index') }}
    left join figure_days on {{ same('statement_days', 'figure_days') }} and accounts.account_id = figure_days.account_id
),

revised as (
    select
        figures.*,
        revisions.version as revised_on,
        revisions.month_index != figures.month_index as is_by_comparison,
        revisions.old_amount,
        revisions.new_amount,
        row_number() over (
            partition by {{ statement_keys('figures') }}, figures.account
            order by revisions.version desc, revisions.month_index desc
        ) as recency
    from figures
    inner join revisions on {{ same('figures', 'revisions', 'symbol basis months account') }}
    where
        figures.month_index = revisions.month_index
        or (figures.month_index = revisions.month_index + 12 and figures.first_day = revisions.version)
)

select
    {{ statement_keys('revised') }},
    revised.account,
    revised.opens_after,
    revised.revised_on,
    revised.is_by_comparison,
    revised.old_amount,
    revised.new_amount,
    stale.month_index as stale_month,
    stale.months as stale_months
from revised
inner join figures as stale on {{ same('revised', 'stale', 'symbol basis account opens_after') }}
left join revised as also_revised on {{ same('stale', 'also_revised') }} and stale.account = also_revised.account
where
    revised.recency = 1
    and also_revised.symbol is null
    and stale.last_day < revised.revised_on
    -- Only the end of one year to date is ever taken from a later one.
    and stale.month_index != revised.month_index
