-- The lines of each account that is given in parts, each with the day on which it was replaced.

{{ config(materialized='ephemeral') }}

with line_versions as (select * from {{ ref('int_line_versions') }} where not is_set_aside),

accounts as (select * from {{ ref('accounts') }}),

in_parts as (select distinct {{ figure_keys() }} from line_versions where part_key != ''),

{% set facts = 'line_versions.version, line_versions.amount, line_versions.unit_size,
    line_versions.fills_workbook, line_versions.fills_any' %}

members as (
    select {{ figure_keys('in_parts') }}, line_versions.part_key, false as is_implied, {{ facts }}
    from line_versions
    inner join in_parts on {{ same_figure('line_versions', 'in_parts') }}
    union all
    -- An account that is part of another, as other receivables are, joins that one's printed parts.
    select {{ figure_keys('in_parts') }}, parts.part || line_versions.part_key as part_key, true as is_implied, {{ facts }}
    from line_versions
    inner join accounts as parts on line_versions.account_id = parts.account_id
    inner join accounts as wholes on parts.part_of = wholes.account
    inner join in_parts on {{ same('line_versions', 'in_parts') }} and wholes.account_id = in_parts.account_id
),

followed as (
    select
        members.*,
        accounts.statement,
        lead(members.version) over (
            partition by {{ figure_keys('members') }}, members.part_key, members.is_implied order by members.version
        ) as next_version
    from members
    inner join accounts on members.account_id = accounts.account_id
)

select
    {{ figure_keys('followed') }},
    followed.part_key,
    followed.is_implied,
    followed.version,
    followed.amount,
    followed.unit_size,
    least(min(followed.next_version), min(later.version)) as replaced_on
from followed
left join {{ ref('int_statement_versions') }} as later
    on
        {{ same('followed', 'later', 'symbol basis month_index months statement') }}
        and later.replaces_all
        and followed.version < later.version
        and not (followed.fills_any or followed.fills_workbook and later.is_workbook)
group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10
