-- Each distinct label of the tables, with its account: a known label's, else the one that the filing rules give it.

{% set words = table_label_columns() %}
{# A general company's debt is split by maturity. The name of an account with no such split does not say where it belongs. #}
{% set dated_accounts = {
    'lease_liabilities': 'lease_liabilities_current lease_liabilities_noncurrent',
    'bank_borrowings': 'short_term_bank_loans long_term_debt_current long_term_debt_noncurrent',
    'debt_issued_and_borrowings': 'short_term_borrowings long_term_debt_current long_term_debt_noncurrent',
    'long_term_debt': 'long_term_debt_noncurrent',
} %}

-- A percentage, or an amount for each share, is what it says in a table of any unit.
with accounts as (select *, kind = 'percent' or coalesce(unit = 'baht_per_share', false) as is_rate from {{ ref('accounts') }}),

undated_names as (
    select known.label_key, known.account_id, accounts.account, undated.dated_accounts
    from ({{ literal_rows(['account', 'dated_accounts'], dated_accounts.items() | list) }}) as undated
    inner join accounts on undated.account = accounts.account
    inner join {{ ref('int_known_labels') }} as known on accounts.account_id = known.account_id
    where known.is_built_in
    group by known.label_key, known.account_id, accounts.account, undated.dated_accounts
),

understood as (
    select
        matched.*,
        coalesce(matched.account_id, by_rule.account_id) as meant_account_id,
        case when by_rule.role = 'part' then matched.label_key else matched.part end as meant_part,
        by_rule.account_id is not null as is_by_rule,
        coalesce(by_rule.account_id is not null or matched.is_in_own_statement, false) as is_at_home,
        by_rule.is_placed,
        case when undated_names.account is not null then 'undated' else by_rule.unread_role end as unread_role,
        coalesce(undated_names.dated_accounts, by_rule.unread_accounts) as unread_accounts
    from {{ ref('int_table_label_matches') }} as matched
    left join {{ ref('int_table_label_meanings') }} as by_rule
        on
            {{ same('matched', 'by_rule', 'statement_type account_text statement_text') }}
            and matched.goes_to_rules
            -- A label that is known to be unused stays so, unless its words name an account.
            and not (matched.is_known and coalesce(by_rule.unread_role, '') in ('not_understood', 'subtotal', 'doubt_if_absent'))
    left join undated_names
        on
            {{ same('matched', 'undated_names', 'label_key account_id') }}
            and matched.statement_type = 'general'
            -- The key itself is the user's choice.
            and {{ trimmed('matched.account_text') }} != undated_names.account
)

select
    {{ row_id() }} as label_id,
    understood.label_scope,
    {% for word in words -%}
        understood.given_{{ word }},
    {% endfor -%}
    understood.meant_account_id as account_id,
    understood.rival_account_id,
    understood.meant_part as part,
    understood.is_by_rule,
    understood.is_placed,
    understood.unread_role,
    understood.unread_accounts,
    accounts.kind = 'flow' as is_flow,
    accounts.is_rate,
    accounts.is_magnitude,
    accounts.when_absent != 'unknown' as dash_is_zero,
    case when accounts.is_rate then 1 else {{ unit_size('understood.unit') }} end as unit_size,
    case when {{ trimmed('understood.basis_text') }} = '' then 'consolidated' else understood.basis end as basis,
    coalesce(understood.complete = 'true' and understood.is_at_home and understood.summary is distinct from 'true', false)
        as is_complete,
    coalesce(understood.summary = 'true', false) as is_summary,
    -- With its dash, the label of loans is a factsheet's in whatever table it was pasted.
    coalesce(understood.summary = 'true', false)
    or {{ matches('understood.account_text', "'^ *- *เงินให้สินเชื่อและลูกหนี้ *$'") }} as is_factsheet_label,
    case
        when understood.label_key is null then 'missing_account'
        when understood.meant_account_id is not null then null
        when understood.unread_role in ('subtotal', 'doubt_if_absent') and understood.is_placed then 'unused'
        when understood.unread_role is not null or not (understood.is_known or understood.goes_to_rules) then 'unknown_label'
        else 'unused'
    end as label_outcome,
    {{ first_problem([
        ('unreadable_basis', is_unreadable('understood.basis_text', 'understood.basis'),
            'the_basis', 'understood.basis_text'),
        ('unreadable_unit', "accounts.kind != 'percent' and " ~ is_unreadable('understood.currency_text', 'understood.currency'),
            'the_currency', 'understood.currency_text'),
        ('unreadable_unit', 'not accounts.is_rate and ' ~ is_unreadable('understood.unit_text', 'understood.unit'),
            'the_unit', 'understood.unit_text'),
        ('unreadable_statement', is_unreadable('understood.statement_text', 'understood.stated_statement'),
            'the_statement', 'understood.statement_text'),
        ('unreadable_flag', is_unreadable('understood.complete_text', 'understood.complete'),
            'complete', 'understood.complete_text'),
        ('unreadable_flag', is_unreadable('understood.is_summary_text', 'understood.summary'),
            'is_summary', 'understood.is_summary_text'),
    ]) }}
from understood
left join accounts on understood.meant_account_id = accounts.account_id
