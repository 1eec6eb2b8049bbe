-- Each distinct way in which lines word their account, statement, unit, currency, basis and source, read once.

{% set words = table_label_columns() %}

with statement_lines as ({{ input_table('statement_lines') }}),

accounts as (select * from {{ ref('accounts') }}),

of_each_symbol as (select distinct symbol, {{ words | join(', ') }} from statement_lines),

in_each_scope as (
    select distinct
        {% for word in words -%}
            of_each_symbol.{{ word }} as given_{{ word }},
        {% endfor -%}
        coalesce(companies.label_scope, 'general') as label_scope,
        coalesce(companies.statement_type, 'general') as statement_type
    from of_each_symbol
    left join {{ ref('int_companies') }} as companies on {{ clean_symbol('of_each_symbol.symbol') }} = companies.symbol
),

wordings as (
    select
        {% for word in words -%}
            coalesce({{ as_text('given_' ~ word) }}, '') as {{ word }}_text,
        {% endfor -%}
        *
    from in_each_scope
),

understood as (
    select
        wordings.*,
        statement_word.meaning as stated_statement,
        unit_word.meaning as unit,
        basis_word.meaning as basis,
        complete_word.meaning as complete,
        summary_word.meaning as summary,
        currency_word.meaning as currency,
        {{ label_key('wordings.account_text') }} as label_key
    from wordings
    {{ join_meaning('statement_word', 'statement', 'wordings.statement_text') }}
    {{ join_meaning('unit_word', 'unit', 'wordings.unit_text') }}
    {{ join_meaning('basis_word', 'basis', 'wordings.basis_text') }}
    {{ join_meaning('complete_word', 'flag', 'wordings.complete_text') }}
    {{ join_meaning('summary_word', 'flag', 'wordings.is_summary_text') }}
    {{ join_meaning('currency_word', 'currency', 'wordings.currency_text') }}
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
            'the basis', 'understood.basis_text'),
        ('unreadable_unit', "accounts.kind != 'percent' and " ~ is_unreadable('understood.currency_text', 'understood.currency'),
            'the currency', 'understood.currency_text'),
        ('unreadable_unit', "accounts.kind != 'percent' and " ~ is_unreadable('understood.unit_text', 'understood.unit'),
            'the unit', 'understood.unit_text'),
        ('unreadable_statement', is_unreadable('understood.statement_text', 'understood.stated_statement'),
            'the statement', 'understood.statement_text'),
        ('unreadable_flag', is_unreadable('understood.complete_text', 'understood.complete'),
            'complete', 'understood.complete_text'),
        ('unreadable_flag', is_unreadable('understood.is_summary_text', 'understood.summary'),
            'is_summary', 'understood.is_summary_text'),
    ]) }}
from understood
left join matched on {{ same('understood', 'matched', 'label_scope account_text statement_text') }}
left join accounts on matched.account_id = accounts.account_id
