-- The user's company list, typed. A row's first fault is in `problem`.

{{ config(materialized='table') }}

with given as ({{ input_table('companies') }}),

typed as (
    select
        given.*,
        type_word.meaning as type_read,
        group_word.meaning as group_read,
        developer_word.meaning = 'true' as developer_read,
        foreign_word.meaning = 'true' as foreign_read,
        case
            when {{ try_number('given.fiscal_year_end_month') }} in (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)
                then cast({{ try_number('given.fiscal_year_end_month') }} as int)
        end as month_read
    from given
    {{ join_meaning('type_word', 'statement_type', 'given.statement_type') }}
    {{ join_meaning('group_word', 'sec_group', 'given.sec_group') }}
    {{ join_meaning('developer_word', 'flag', 'given.is_property_developer') }}
    {{ join_meaning('foreign_word', 'flag', 'given.is_foreign_issuer') }}
)

select
    nullif({{ clean_symbol('symbol') }}, '') as symbol,
    type_read as statement_type,
    {{ clean_text('name') }} as name,
    {{ clean_text('market') }} as market,
    nullif({{ clean_text('industry') }}, '-') as industry,
    nullif({{ clean_text('sector') }}, '-') as sector,
    month_read as fiscal_year_end_month,
    group_read as sec_group,
    developer_read as is_property_developer,
    foreign_read as is_foreign_issuer,
    {{ as_text('former_symbols') }} as former_symbols,
    {{ first_problem([
        ('missing_symbol', clean_text('symbol') ~ ' is null', 'the_symbol', 'symbol'),
        ('unknown_statement_type', is_unreadable('statement_type', 'type_read'), 'statement_type', 'statement_type'),
        ('unknown_sec_group', is_unreadable('sec_group', 'group_read'), 'sec_group', 'sec_group'),
        ('unreadable_month', is_unreadable('fiscal_year_end_month', 'month_read'),
            'fiscal_year_end_month', 'fiscal_year_end_month'),
        ('unreadable_flag', is_unreadable('is_property_developer', 'developer_read'),
            'is_property_developer', 'is_property_developer'),
        ('unreadable_flag', is_unreadable('is_foreign_issuer', 'foreign_read'),
            'is_foreign_issuer', 'is_foreign_issuer'),
    ]) }},
    {{ source_columns() }}
from typed
