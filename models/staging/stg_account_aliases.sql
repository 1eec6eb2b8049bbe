-- The user's own labels. The account `unused` marks a label as known and of no use.

{{ config(materialized='table') }}

with given as ({{ input_table('account_aliases') }}),

typed as (
    select
        given.*,
        accounts.account_id,
        statement_word.meaning as statement_read,
        {{ label_key('given.account') }} as account_key
    from given
    left join {{ ref('accounts') }} as accounts
        on {{ label_key('given.account') }} = {{ label_key('accounts.account') }}
    {{ join_meaning('statement_word', 'statement', 'given.statement') }}
)

select
    {{ clean_text('label') }} as label,
    {{ label_key('label') }} as label_key,
    account_id,
    nullif({{ clean_symbol('symbol') }}, '') as symbol,
    statement_read as statement,
    lower({{ clean_text('section') }}) as section,
    lower({{ clean_text('part') }}) as part,
    {{ first_problem([
        ('invalid_alias', label_key('label') ~ ' is null', 'the_label', 'label'),
        ('invalid_alias', "account_id is null and coalesce(account_key, '') != 'unused'", 'the_account', 'account'),
        ('unreadable_statement', is_unreadable('statement', 'statement_read'), 'the_statement', 'statement'),
    ]) }},
    {{ source_columns() }}
from typed
