-- Each distinct label of each company.

{{ config(materialized='ephemeral') }}

with labels as (
    select distinct symbol, statement, section, heading, label, is_subtotal, direction from {{ ref('stg_filed_lines') }}
)

select
    labels.*,
    companies.statement_type,
    coalesce(companies.is_property_developer, false) as is_property_developer
from labels
inner join {{ ref('int_companies') }} as companies on labels.symbol = companies.symbol
where companies.statement_type is not null
