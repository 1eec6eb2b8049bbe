-- Each distinct wording of each company.

{{ config(materialized='ephemeral') }}

with filed_lines as (
    {{ input_table('filed_lines') }}
),

wordings as (
    select distinct {{ printed_label() }} from filed_lines
)

select
    wordings.*,
    companies.statement_type,
    coalesce(companies.is_property_developer, false) as is_property_developer
from wordings
inner join {{ ref('int_companies') }} as companies on wordings.symbol = companies.symbol
where companies.statement_type is not null
