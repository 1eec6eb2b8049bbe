-- What the rules read, once for all companies of a type: each label alone, again after its heading, and the heading alone.

{{ config(materialized=shared_step()) }}

with typed_labels as (
    select distinct statement_type, account_text from {{ ref('int_table_label_matches') }} where goes_to_rules
),

-- A typed label has no section, so it is tried in each. Its statement stands for the section in the rules that choose one.
typed_places as (
    select section, direction from ({{ typed_sections() }}) as sections
    union distinct
    select statement as section, 'unsure' as direction from ({{ typed_sections() }}) as sections
    union distinct
    select 'unstated' as section, 'unsure' as direction
),

labels as (
    select {{ label_place_columns().split() | join(', ') }} from {{ ref('int_printed_labels') }}
    union distinct
    select
        typed_labels.statement_type,
        false as is_property_developer,
        typed_places.section,
        '' as heading,
        false as is_in_list,
        typed_labels.account_text as label,
        false as is_subtotal,
        typed_places.direction
    from typed_labels
    cross join typed_places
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
),

headed as (
    select labels.*, group_headings.heading is not null as has_group_heading
    from labels
    left join group_headings on labels.heading = group_headings.heading
    where labels.heading != '' and not labels.is_subtotal
)

select *, false as has_group_heading, label as phrase, 'label' as phrase_of from labels
union all
select *, heading || ' ' || label as phrase, 'both' as phrase_of from headed
union all
select *, heading as phrase, 'heading' as phrase_of from headed where is_in_list and not has_group_heading
