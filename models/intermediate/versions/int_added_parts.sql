-- Each account that is given in parts, as it stood on each day that one of them was filed. A printed total wins.

{{ config(materialized='ephemeral') }}

with part_versions as (select * from {{ ref('int_part_versions') }}),

days as (select distinct {{ figure_keys() }}, version from part_versions),

in_force as (
    select
        days.*,
        parts.part_key,
        parts.is_implied,
        parts.version as line_version,
        parts.amount,
        parts.unit_size,
        row_number() over (
            partition by {{ figure_keys('days') }}, days.version, parts.part_key order by parts.is_implied
        ) as nth
    from days
    inner join part_versions as parts on {{ same_figure('days', 'parts') }}
    where days.version >= parts.version and (parts.replaced_on is null or days.version < parts.replaced_on)
),

totals_and_parts as (
    select
        {{ figure_keys() }},
        version,
        max(case when part_key = '' then amount end) as total,
        max(case when part_key = '' then unit_size end) as unit_of_total,
        case
            when not bool_or(part_key != '' and amount is null)
                then round(sum(case when part_key != '' then amount end) * 100) / 100
        end as sum_of_parts,
        max(case when part_key != '' then unit_size end) as unit_of_parts,
        -- Restated parts win over an older total, if there are enough of them to add up.
        not bool_or(part_key = '') or (
            count(*) > 2
            and max(case when part_key != '' then line_version end) > max(case when part_key = '' then line_version end)
        ) as is_from_parts
    from in_force
    where nth = 1
    group by {{ figure_keys() }}, version
    having not bool_and(is_implied)
)

select
    {{ figure_keys() }},
    version,
    case when is_from_parts then sum_of_parts else total end as amount,
    case when is_from_parts then unit_of_parts else unit_of_total end as unit_size,
    is_from_parts
from totals_and_parts
