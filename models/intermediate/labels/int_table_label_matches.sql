-- Each distinct label of the tables, with its statement, unit, currency, basis and source, and the known label that it matches.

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
        known.is_built_in,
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
        bool_and(is_built_in and account_id is null) as is_built_in_unused,
        bool_or(is_in_own_statement) as is_in_own_statement
    from candidates
    where strength = 1
    group by label_scope, account_text, statement_text
)

select
    understood.*,
    matched.account_id,
    matched.rival_account_id,
    matched.part,
    matched.is_in_own_statement,
    matched.account_text is not null as is_known,
    -- A factsheet's labels are SET's own, and are not guessed at. What it leaves unused may matter in a complete statement.
    coalesce(
        understood.label_key is not null
        and understood.summary is distinct from 'true'
        and understood.stated_statement is distinct from 'notes'
        and (matched.account_text is null or (matched.is_built_in_unused and understood.complete = 'true')),
        false
    ) as goes_to_rules
from understood
left join matched on {{ same('understood', 'matched', 'label_scope account_text statement_text') }}
