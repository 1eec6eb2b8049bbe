-- Each distinct label of the tables, with its statement, unit, currency, basis and source, matched once to an account.

{% set words = table_label_columns() %}

with accounts as (select * from {{ ref('accounts') }}),

understood as (
    select distinct
        {% for word in words -%}
            typed.given_{{ word }},
            typed.{{ word }}_text,
        {% endfor -%}
        typed.stated_statement,
        typed.unit,
        typed.basis,
        typed.complete,
        typed.summary,
        typed.currency,
        typed.label_key,
        coalesce(companies.label_scope, 'general') as label_scope,
        coalesce(companies.statement_type, 'general') as statement_type
    from {{ ref('stg_statement_labels') }} as typed
    left join {{ ref('int_companies') }} as companies on typed.symbol = companies.symbol
),

candidates as (
    select distinct
        understood.label_scope,
        understood.account_text,
        understood.statement_text,
        known.account_id,
        known.part,
        coalesce(understood.stated_statement, known.printed_in, accounts.statement) = accounts.statement
            as is_in_own_statement,
        rank() over (
            partition by understood.label_scope, understood.account_text, understood.statement_text
            order by known.precedence
        ) as strength
    from understood
    inner join {{ ref('int_known_labels') }} as known on understood.label_key = known.label_key
    left join accounts on known.account_id = accounts.account_id
    where
        (known.symbol is null or known.symbol = understood.label_scope)
        and (known.statement_types is null or {{ lists('known.statement_types', 'understood.statement_type') }})
        and (
            understood.stated_statement is null
            or known.printed_in is null
            -- The notes may repeat any line, and a figure from the notes may stand in any table.
            or understood.stated_statement in (known.printed_in, accounts.statement, 'notes')
            or known.printed_in = 'notes'
        )
),

matched as (
    select
        label_scope,
        account_text,
        statement_text,
        min(account_id) as account_id,
        nullif(max(account_id), min(account_id)) as rival_account_id,
        min(part) as part,
        bool_or(is_in_own_statement) as is_in_own_statement
    from candidates
    where strength = 1
    group by label_scope, account_text, statement_text
)

select
    {{ row_id() }} as label_id,
    understood.label_scope,
    {% for word in words -%}
        understood.given_{{ word }},
    {% endfor -%}
    matched.account_id,
    matched.rival_account_id,
    matched.part,
    accounts.kind = 'flow' as is_flow,
    accounts.kind = 'percent' as is_percent,
    accounts.is_magnitude,
    accounts.when_absent != 'unknown' as dash_is_zero,
    case when accounts.kind = 'percent' then 1 else {{ unit_size('understood.unit') }} end as unit_size,
    case when {{ trimmed('understood.basis_text') }} = '' then 'consolidated' else understood.basis end as basis,
    coalesce(understood.complete = 'true' and matched.is_in_own_statement and understood.summary is distinct from 'true', false)
        as is_complete,
    coalesce(understood.summary = 'true', false) as is_summary,
    -- With its dash, the label of loans is a factsheet's in whatever table it was pasted.
    coalesce(understood.summary = 'true', false)
    or {{ matches('understood.account_text', "'^ *- *เงินให้สินเชื่อและลูกหนี้ *$'") }} as is_factsheet_label,
    case
        when understood.label_key is null then 'missing_account'
        when matched.account_text is null then 'unknown_label'
        when matched.account_id is null then 'unused'
    end as label_outcome,
    {{ first_problem([
        ('unreadable_basis', is_unreadable('understood.basis_text', 'understood.basis'),
            'the_basis', 'understood.basis_text'),
        ('unreadable_unit', "accounts.kind != 'percent' and " ~ is_unreadable('understood.currency_text', 'understood.currency'),
            'the_currency', 'understood.currency_text'),
        ('unreadable_unit', "accounts.kind != 'percent' and " ~ is_unreadable('understood.unit_text', 'understood.unit'),
            'the_unit', 'understood.unit_text'),
        ('unreadable_statement', is_unreadable('understood.statement_text', 'understood.stated_statement'),
            'the_statement', 'understood.statement_text'),
        ('unreadable_flag', is_unreadable('understood.complete_text', 'understood.complete'),
            'complete', 'understood.complete_text'),
        ('unreadable_flag', is_unreadable('understood.is_summary_text', 'understood.summary'),
            'is_summary', 'understood.is_summary_text'),
    ]) }}
from understood
left join matched on {{ same('understood', 'matched', 'label_scope account_text statement_text') }}
left join accounts on matched.account_id = accounts.account_id
