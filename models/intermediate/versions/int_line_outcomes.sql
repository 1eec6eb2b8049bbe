-- Whether each line of a statement with versions counts in the end.

{{ config(materialized='ephemeral') }}

with counted as (select * from {{ ref('int_account_versions') }} where is_counted and is_given),

with_versions as (select distinct {{ statement_keys() }} from {{ ref('int_line_versions') }}),

-- Few days have lines that differ among themselves.
line_versions as (select * from {{ ref('int_line_versions') }} where is_conflict or has_coarser_line),

counted_parts as (
    select {{ figure_keys('parts') }}, parts.part_key, parts.version
    from {{ ref('int_part_versions') }} as parts
    inner join {{ ref('int_account_versions') }} as kept on {{ same_figure('parts', 'kept') }} and kept.is_counted and kept.is_given
    inner join {{ ref('int_account_versions') }} as added on {{ same_figure('kept', 'added') }} and kept.amount_version = added.version
    where
        not parts.is_implied
        and added.is_from_parts = (parts.part_key != '')
        and parts.version <= added.version
        and (parts.replaced_on is null or parts.replaced_on > added.version)
)

select
    all_lines.*,
    case
        when all_lines.is_set_aside then 'superseded'
        when line_versions.is_conflict then 'in_finding'
        when all_lines.unit_size > line_versions.unit_size then 'superseded'
        when all_lines.part_key = '' and all_lines.version = counted.amount_version then 'used'
        when counted_parts.version is not null then 'used'
        else 'superseded'
    end as outcome
from {{ ref('int_versioned_lines') }} as all_lines
inner join with_versions on {{ same('all_lines', 'with_versions') }}
left join line_versions
    on {{ same_figure('all_lines', 'line_versions', 'part_key version is_set_aside') }}
left join counted on {{ same_figure('all_lines', 'counted') }}
left join counted_parts on {{ same_figure('all_lines', 'counted_parts', 'part_key version') }}
