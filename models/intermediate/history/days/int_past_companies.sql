-- Each filing day passes for a company, with the year end that its statements showed by then.

{{ config(materialized='ephemeral') }}

select
    days.day_id as symbol,
    companies.statement_type,
    companies.sec_group,
    companies.is_property_developer,
    coalesce(companies.given_year_end_month, seen.fiscal_year_end_month) as fiscal_year_end_month
from {{ ref('int_filing_days') }} as days
inner join {{ ref('int_companies') }} as companies on days.symbol = companies.symbol
left join {{ ref('int_seen_year_ends') }} as seen on days.symbol = seen.symbol and {{ is_known_on('days.known_from', 'seen') }}
