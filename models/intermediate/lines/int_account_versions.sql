-- Each account of a contested statement, as it stood after each filing. A printed total wins over its parts.

{% set statement = statement_keys() ~ ', statement' %}

with line_versions as (select * from {{ ref('int_line_versions') }}),

accounts as (select * from {{ ref('accounts') }}),

versions as (
    select
        {{ statement }},
        version,
        max(unit_size) as unit_size,
        -- A complete statement stays complete.
        bool_or(bool_or(is_complete)) over (partition by {{ statement }} order by version) as is_complete,
        lead(version) over (partition by {{ statement }} order by version) as next_version
    from line_versions
    group by {{ statement }}, version
),

in_force as (
    select
        {{ statement_keys('versions') }},
        versions.version,
        line_versions.account_id,
        line_versions.part_key,
        max(line_versions.version) as line_version,
        case
            when not bool_or(line_versions.is_conflict or line_versions.amount is null) then min(line_versions.amount)
        end as amount
    from versions
    inner join line_versions on {{ same('versions', 'line_versions', 'symbol basis month_index months statement') }}
    where
        line_versions.version <= versions.version
        and (line_versions.replaced_on is null or line_versions.replaced_on > versions.version)
    group by {{ statement_keys('versions') }}, versions.version, line_versions.account_id, line_versions.part_key
),

-- An account that is part of another, as other receivables are, joins that one's printed parts.
with_implied_parts as (
    select {{ statement_keys() }}, version, account_id, part_key, line_version, amount, false as is_implied
    from in_force
    union all
    select
        {{ statement_keys('in_force') }},
        in_force.version,
        wholes.account_id,
        parts.part as part_key,
        in_force.line_version,
        in_force.amount,
        true as is_implied
    from in_force
    inner join accounts as parts on in_force.account_id = parts.account_id
    inner join accounts as wholes on parts.part_of = wholes.account
),

counted_once as (
    select
        *,
        row_number() over (partition by {{ statement_keys() }}, version, account_id, part_key order by is_implied) as nth
    from with_implied_parts
),

totals_and_parts as (
    select
        {{ statement_keys() }},
        version,
        account_id,
        max(case when part_key = '' then amount end) as total,
        case
            when not bool_or(part_key != '' and amount is null)
                then round(sum(case when part_key != '' then amount end) * 100) / 100
        end as sum_of_parts,
        -- Restated parts win over an older total, if there are enough of them to add up.
        not bool_or(part_key = '') or (
            count(*) > 2
            and max(case when part_key != '' then line_version end) > max(case when part_key = '' then line_version end)
        ) as is_from_parts
    from counted_once
    where nth = 1
    group by {{ statement_keys() }}, version, account_id
    having not bool_and(is_implied)
)

select
    versions.*,
    totals_and_parts.account_id,
    totals_and_parts.is_from_parts,
    case when totals_and_parts.is_from_parts then totals_and_parts.sum_of_parts else totals_and_parts.total end as amount
from totals_and_parts
inner join accounts on totals_and_parts.account_id = accounts.account_id
inner join versions
    on
        {{ same('totals_and_parts', 'versions', 'symbol basis month_index months version') }}
        and accounts.statement = versions.statement
