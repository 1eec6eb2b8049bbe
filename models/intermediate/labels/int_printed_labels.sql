-- Each distinct label of each company.

{{ config(materialized='ephemeral') }}

with labels as (
    select distinct symbol, statement, section, heading, label, is_subtotal, direction from {{ ref('stg_filed_lines') }}
)

select
    labels.*,
    -- Over one line alone, a heading may be only a line whose amounts were left blank.
    labels.heading != '' and (
        substr(labels.label, 1, 1) in ('-', '–', '—', '•', '·')
        or min(labels.label) over under_heading != max(labels.label) over under_heading
    ) as is_in_list,
    companies.statement_type,
    coalesce(companies.is_property_developer, false) as is_property_developer
from labels
inner join {{ ref('int_companies') }} as companies on labels.symbol = companies.symbol
where companies.statement_type is not null
window under_heading as (partition by labels.symbol, labels.statement, labels.section, labels.heading, labels.is_subtotal)
