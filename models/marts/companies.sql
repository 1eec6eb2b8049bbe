with latest_years as (select symbol, max(closes) as closes from {{ ref('int_fiscal_years') }} group by symbol)

select
    companies.symbol,
    companies.statement_type,
    companies.name,
    companies.market,
    companies.industry,
    companies.sector,
    coalesce((latest_years.closes - 1) % 12 + 1, companies.fiscal_year_end_month, 12) as fiscal_year_end_month,
    companies.sec_group,
    companies.is_property_developer,
    companies.is_foreign_issuer
from {{ ref('int_companies') }} as companies
left join latest_years on companies.symbol = latest_years.symbol
where companies.problem is null or companies.problem = 'no_statement_type'
