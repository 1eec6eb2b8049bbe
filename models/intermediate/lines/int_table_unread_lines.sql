-- Each typed line that was not understood, once for each account that it may belong to, beside what the tables of its day give.
-- A part that the rules read is here too, as `overlap`, if it may be missing from a total or be counted twice.

{{ config(materialized='ephemeral') }}

{% set day = 'symbol basis month_index version' %}

with accounts as (select * from {{ ref('accounts') }}),

labels as (select * from {{ ref('int_table_labels') }} where unread_role is not null or is_by_rule),

typed_lines as (
    select *, coalesce(filed_on, {{ undated() }}) as version
    from {{ ref('int_table_lines') }}
    where
        not is_summary
        and symbol in (
            select periods.symbol
            from {{ ref('int_table_amounts') }} as amounts
            inner join labels on amounts.label_id = labels.label_id
            inner join {{ ref('int_table_periods') }} as periods on amounts.period_id = periods.period_id
        )
),

targets as ({{ accounts_and_their_wholes() }}),

given as (
    select
        {{ statement_keys('typed_lines') }},
        typed_lines.version,
        targets.counts_for as account_id,
        max(case when typed_lines.part is null and typed_lines.account_id = targets.counts_for then typed_lines.amount end) as whole,
        sum(case when typed_lines.part is not null or typed_lines.account_id != targets.counts_for then typed_lines.amount end) as parts,
        bool_or(typed_lines.account_id = targets.counts_for) as has_own_line,
        bool_or(typed_lines.is_complete) as is_complete,
        bool_or(typed_lines.given_months is not null) as has_length
    from typed_lines
    inner join targets on typed_lines.account_id = targets.account_id
    where typed_lines.skip_reason is null
    group by {{ statement_keys('typed_lines') }}, typed_lines.version, targets.counts_for
),

statements as (
    select
        {{ statement_keys('given') }},
        given.version,
        accounts.statement,
        bool_or(given.is_complete) as is_complete,
        bool_or(given.has_length) as has_length
    from given
    inner join accounts on given.account_id = accounts.account_id
    group by {{ statement_keys('given') }}, given.version, accounts.statement
),

candidates as (
    select
        typed_lines.*,
        labels.is_placed,
        {{ clean_text('labels.given_account') }} as label,
        accounts.account_id as candidate_id,
        accounts.statement,
        case when accounts.kind = 'flow' then typed_lines.given_months else 0 end as candidate_months,
        case
            when labels.is_by_rule and typed_lines.skip_reason is not null then 'doubt'
            when accounts.account_id = labels.account_id and (labels.unread_role is distinct from 'may_be') then 'overlap'
            else labels.unread_role
        end as role
    from typed_lines
    inner join labels on typed_lines.label_id = labels.label_id
    inner join accounts
        on labels.account_id = accounts.account_id or {{ lists('labels.unread_accounts', 'accounts.account') }}
    where
        typed_lines.amount is distinct from 0
        and (
            typed_lines.skip_reason is null
            or typed_lines.skip_reason = 'unknown_label'
            or (labels.unread_role in ('subtotal', 'doubt_if_absent') and typed_lines.amount is not null)
        )
),

beside_given as (
    select
        candidates.*,
        statements.is_complete as is_statement_complete,
        coalesce(given.whole, given.parts) as given_amount,
        coalesce(given.has_own_line, false) as has_own_line,
        candidates.skip_reason is null and candidates.part is not null and candidates.candidate_id = candidates.account_id
        and not {{ within_rounding('coalesce(given.whole, given.parts)', 'given.parts', 'candidates.unit_size') }}
            as is_beside_whole,
        candidates.skip_reason is null and candidates.candidate_id = candidates.account_id and given.whole is null
        and {{ within_rounding('2 * candidates.amount', 'given.parts', 'candidates.unit_size') }} as may_be_subtotal
    from candidates
    inner join statements
        on {{ same('candidates', 'statements', day ~ ' statement') }} and candidates.candidate_months = statements.months
    left join given
        on
            {{ same('candidates', 'given', day) }}
            and candidates.candidate_months = given.months
            and candidates.candidate_id = given.account_id
    -- A row with a length is a flow, unless its table gives balances one too.
    where candidates.is_placed or candidates.given_months is null or statements.has_length
)

select
    symbol,
    basis,
    month_index,
    cast(candidate_months as smallint) as months,
    candidate_id as account_id,
    false as is_filed,
    label_id,
    label,
    case when is_beside_whole or may_be_subtotal then 'overlap' else role end as role,
    amount as printed,
    unit_size,
    filed_on,
    false as is_filed_on_estimated,
    is_statement_complete as is_complete,
    source_row as line_number,
    {{ source_columns() }},
    given_amount,
    has_own_line,
    false as has_total
from beside_given
where role != 'overlap' or is_beside_whole or may_be_subtotal
