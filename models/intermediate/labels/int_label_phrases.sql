-- What the rules read, once for all companies of a type: each label alone, and again after its heading.

{{ config(materialized='ephemeral') }}

with labels as (
    select distinct statement_type, is_property_developer, section, heading, label, is_subtotal, direction
    from {{ ref('int_printed_labels') }}
),

-- "Revenues" and "Expenses" stand over lines of many accounts.
group_names as (
    select distinct {{ label_key('spelling') }} as group_key
    from {{ ref('filing_words') }}
    where word in ('income', 'expense', 'costs_and_expenses')
),

group_headings as (
    select headings.heading
    from (select distinct heading, {{ label_key('heading') }} as heading_key from labels) as headings
    inner join group_names on headings.heading_key in (group_names.group_key, group_names.group_key || 's')
)

select
    *,
    label as phrase,
    false as has_heading,
    false as has_group_heading
from labels
union all
select
    labels.*,
    labels.heading || ' ' || labels.label as phrase,
    true as has_heading,
    group_headings.heading is not null as has_group_heading
from labels
left join group_headings on labels.heading = group_headings.heading
where labels.heading != '' and not labels.is_subtotal
