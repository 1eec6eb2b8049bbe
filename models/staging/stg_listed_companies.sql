with given as ({{ input_table('listed_companies') }})

select
    case when {{ clean_text('symbol') }} is not null then {{ clean_symbol('symbol') }} end as symbol,
    {{ clean_text('name') }} as name,
    {{ clean_text('market') }} as market,
    nullif({{ clean_text('industry') }}, '-') as industry,
    nullif({{ clean_text('sector') }}, '-') as sector,
    {{ clean_text('account_form') }} as account_form,
    {{ clean_text('sec_business_type') }} as sec_business_type,
    {{ source_columns() }}
from given
