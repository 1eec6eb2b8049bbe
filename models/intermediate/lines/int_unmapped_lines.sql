-- Lines that no rule knows, and that are too large to pass over, with a row for each account that they may belong to.

{% set least_share_of_section = 0.01 %}
{% set least_share_of_statement = 0.001 %}
{% set column = 'source_file basis month_index months' %}

with filed_lines as (select * from {{ ref('int_filed_lines') }}),

labels as (select * from {{ ref('int_filed_labels') }}),

unmapped as (
    select * from filed_lines where role = 'not_understood' and skip_reason is null
),

-- A section's largest amount is its total, or the revenue.
sizes as (
    select
        filed_lines.{{ column.split() | join(', filed_lines.') }},
        labels.section,
        max(abs(filed_lines.printed)) as of_section,
        max(max(abs(filed_lines.printed))) over (
            partition by filed_lines.{{ column.split() | join(', filed_lines.') }}, labels.statement
        ) as of_statement
    from filed_lines
    inner join labels on filed_lines.label_id = labels.label_id
    -- Numbers of shares are printed there.
    where labels.section != 'other' and filed_lines.source_file in (select unmapped.source_file from unmapped)
    group by filed_lines.{{ column.split() | join(', filed_lines.') }}, labels.statement, labels.section
)

select unmapped.*
from unmapped
inner join labels on unmapped.label_id = labels.label_id
inner join sizes on {{ same('unmapped', 'sizes', column) }} and labels.section = sizes.section
where
    unmapped.printed is null
    or abs(unmapped.printed) >= greatest(
        sizes.of_section * {{ least_share_of_section }}, sizes.of_statement * {{ least_share_of_statement }}
    )
