select
    symbol,
    statement_type,
    name,
    market,
    industry,
    sector,
    fiscal_year_end_month,
    sec_group,
    is_property_developer,
    is_foreign_issuer
from {{ ref('stg_companies') }}
where problem is null or problem = 'no_statement_type'
