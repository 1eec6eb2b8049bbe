-- What the rules read, once for all companies of a type: each label alone, and again after its heading.

{{ config(materialized='ephemeral') }}

with wordings as (
    select distinct statement_type, is_property_developer, section, heading, label, is_subtotal, direction
    from {{ ref('stg_filed_labels') }}
)

select
    *,
    label as phrase,
    false as has_heading
from wordings
union all
select
    *,
    heading || ' ' || label as phrase,
    true as has_heading
from wordings
where heading != '' and not is_subtotal
