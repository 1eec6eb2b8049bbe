-- What each filing of a statement with versions says of each account: by a line, by parts, or by being complete without it.

{{ config(materialized='ephemeral') }}

with added_parts as (select * from {{ ref('int_added_parts') }}),

accounts as (select * from {{ ref('accounts') }}),

given as (
    select {{ figure_keys() }}, version, amount, unit_size, is_from_parts from added_parts
    union all
    select {{ figure_keys('whole') }}, whole.version, whole.amount, whole.unit_size, false as is_from_parts
    from {{ ref('int_line_versions') }} as whole
    left join added_parts on {{ same_figure('whole', 'added_parts') }}
    where not whole.is_set_aside and added_parts.symbol is null
),

figures as (
    select
        {{ figure_keys() }},
        min(version) as first_version,
        bool_or(fills_workbook) as fills_workbook,
        bool_or(fills_any) as fills_any
    from {{ ref('int_line_versions') }}
    where not is_set_aside
    group by {{ figure_keys() }}
),

absent as (
    select {{ figure_keys('figures') }}, versions.version, versions.unit_size, accounts.account, accounts.when_absent
    from figures
    inner join accounts on figures.account_id = accounts.account_id
    inner join {{ ref('int_statement_versions') }} as versions
        on {{ same('figures', 'versions') }} and accounts.statement = versions.statement
    left join {{ ref('int_line_versions') }} as printed
        on {{ same_figure('figures', 'printed') }} and versions.version = printed.version
    where
        versions.replaces_all
        and printed.symbol is null
        and not (figures.fills_any or figures.fills_workbook and versions.is_workbook)
        and (versions.version > figures.first_version or accounts.when_absent != 'unknown')
),

given_parts as (
    select {{ statement_keys('line_versions') }}, line_versions.version, accounts.part_of, max(line_versions.amount) as amount
    from {{ ref('int_line_versions') }} as line_versions
    inner join accounts on line_versions.account_id = accounts.account_id
    where accounts.part_of is not null and not line_versions.is_set_aside
    group by {{ statement_keys('line_versions') }}, line_versions.version, accounts.part_of
)

select *, true as is_given from given
union all
select
    {{ figure_keys('absent') }},
    absent.version,
    case
        when given_parts.part_of is not null then given_parts.amount
        when absent.when_absent != 'unknown' then 0
    end as amount,
    absent.unit_size,
    false as is_from_parts,
    false as is_given
from absent
left join given_parts
    on {{ same('absent', 'given_parts', 'symbol basis month_index months version') }} and absent.account = given_parts.part_of
