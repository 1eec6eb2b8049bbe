-- SET's own company list, with the statement type where the company_rules seed settles it.

with numbered as (
    select
        symbol,
        name,
        market,
        industry,
        sector,
        {{ source_columns() }},
        max(account_form) over (partition by symbol) as account_form,
        max(sec_business_type) over (partition by symbol) as sec_business_type,
        -- A list that the user saved wins over the one that `fetch` wrote.
        row_number() over (
            partition by symbol
            order by {{ matches('source_file', "'^listed_companies_fetched'") }} asc, source_file desc, source_row desc
        ) as recency
    from {{ ref('stg_listed_companies') }}
    where symbol is not null
),

listed as (
    select
        *,
        -- mai has industries but no sectors.
        {{ label_key('coalesce(sector, industry)') }} as sector_key,
        -- The SEC writes "group" and "business" before a group's name.
        replace(replace(replace(sec_business_type, 'บริษัทในกลุ่ม', ''), 'กลุ่ม', ''), 'ธุรกิจ', '') as sec_group_name
    from numbered
    where recency = 1
),

labels as (
    select distinct 'label' as field, {{ clean_symbol('symbol') }} as symbol, {{ as_text('account') }} as label
    from {{ ref('stg_statement_lines') }}
    where {{ clean_symbol('symbol') }} in (select listed.symbol from listed)
    union all
    select distinct 'filed_label' as field, symbol, label
    from {{ ref('stg_filed_lines') }}
    where symbol in (select listed.symbol from listed)
),

evidence as (
    select symbol, 'name' as field, {{ label_key('name') }} as text_key from listed
    union all
    select symbol, 'sector' as field, sector_key as text_key from listed
    union all
    select symbol, 'account_form' as field, account_form as text_key from listed
    union all
    select symbol, field, {{ label_key('label') }} as text_key from labels
),

verdicts as (
    select
        listed.symbol,
        rules.statement_type,
        rank() over (partition by listed.symbol order by rules.priority) as strength
    from listed
    inner join evidence on listed.symbol = evidence.symbol
    inner join {{ ref('company_rules') }} as rules on evidence.field = rules.field
    where
        {{ matches('evidence.text_key', 'rules.pattern') }}
        and (rules.only_in is null or {{ matches('listed.sector_key', 'rules.only_in') }})
),

settled as (
    select symbol, min(statement_type) as statement_type
    from verdicts
    where strength = 1
    group by symbol
    having count(distinct statement_type) = 1
)

select
    listed.symbol,
    settled.statement_type,
    listed.name,
    listed.market,
    listed.industry,
    listed.sector,
    group_word.meaning as sec_group,
    listed.sector_key in ('พัฒนาอสังหาริมทรัพย์', 'propertydevelopment', 'prop') as is_property_developer,
    {{ source_columns('listed') }}
from listed
left join settled on listed.symbol = settled.symbol
{{ join_meaning('group_word', 'sec_group', 'listed.sec_group_name') }}
