-- Windows that take figures from before and after a change of filer. A company that only changed its name prints its
-- old totals as its comparatives, and has none.

{{ config(materialized=shared_step()) }}

{% set change = 'symbol, basis, changed_in, filers' %}

with changes as (select * from {{ ref('int_filer_changes') }}),

accounts as (select * from {{ ref('accounts') }}),

renamed as (
    select versions.symbol, versions.basis, changes.filed_on
    from {{ ref('int_account_versions') }} as versions
    inner join changes on versions.symbol = changes.symbol and versions.version = changes.filed_on
    inner join accounts on versions.account_id = accounts.account_id
    where accounts.account in ('total_assets', 'total_equity', 'net_profit')
    group by versions.symbol, versions.basis, changes.filed_on
    having bool_and(abs(versions.amount - versions.previous_amount) * 100 <= abs(versions.previous_amount))
),

statements as (
    select
        {{ statement_keys('given') }},
        given.statement,
        changes.month_index as changed_in,
        {{ message('two_filers', old=quoted('changes.earlier_filer'), new=quoted('changes.filer')) }} as filers,
        coalesce(
            case when {{ keeps_first_reported() }} then min(given.filed_on) else max(given.filed_on) end >= changes.filed_on,
            given.month_index >= changes.month_index
        ) as is_new
    from {{ ref('int_given_accounts') }} as given
    inner join changes on given.symbol = changes.symbol
    left join renamed on {{ same('given', 'renamed', 'symbol basis') }} and changes.filed_on = renamed.filed_on
    where renamed.symbol is null and abs(given.month_index - changes.month_index) <= 36
    group by {{ statement_keys('given') }}, given.statement, changes.month_index, changes.filed_on, changes.earlier_filer, changes.filer
),

figures as (
    select statements.*, accounts.account
    from statements
    inner join accounts on statements.statement = accounts.statement and (accounts.kind = 'flow') = (statements.months > 0)
),

inputs as (
    select {{ change }}, month_index, account as input, account, is_new from figures where months = 0
    union distinct
    select
        figures.symbol,
        figures.basis,
        figures.changed_in,
        figures.filers,
        terms.month_index,
        terms.input,
        terms.account,
        figures.is_new
    from {{ ref('int_suspect_window_figures') }} as terms
    inner join figures
        on
            {{ same('terms', 'figures', 'symbol basis account') }}
            and terms.figure_month = figures.month_index
            and terms.figure_months = figures.months
),

formulas as ({{ formulas_using('inputs') }}),

windows as (
    select {{ change }}, month_index, input, account, is_new, false as looks_back from inputs
    union all
    select {{ change }}, value_month as month_index, name as input, account, is_new, true as looks_back
    from formulas
    where name in (select terms.name from {{ ref('int_formula_terms') }} as terms where terms.kind = 'window')
)

select
    symbol,
    basis,
    month_index,
    input,
    min({{ sortable('account') }}) as account,
    'two_filers' as caveat,
    filers as detail,
    -- The change is a finding already.
    {{ as_text('null') }} as topic,
    changed_in as cause_month,
    cast(null as smallint) as cause_months
from windows
group by {{ change }}, month_index, input
-- A year earlier is set against the present, so it needs no figure of the new filer to cross the change.
having bool_or(not is_new) and bool_or(is_new or (looks_back and month_index >= changed_in))
