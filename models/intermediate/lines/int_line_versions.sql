-- The lines of periods where there is something to decide, each with the day on which it was replaced.
-- Most periods have one line for each account, filed once, and never come here.

{% set statement = statement_keys() ~ ', statement' %}
{% set undated = "date '1900-01-01'" %}

with contested as (
    select {{ statement_keys() }}
    from {{ ref('int_lines') }}
    group by {{ statement_keys() }}
    having
        min(coalesce(filed_on, {{ undated }})) != max(filed_on)
        or count(part) > 0
        or count(amount) < count(*)
        or {{ may_repeat('account_id') }}
),

contested_lines as (
    select
        all_lines.*,
        accounts.statement,
        coalesce(all_lines.part, '') as part_key,
        coalesce(all_lines.filed_on, {{ undated }}) as version
    from {{ ref('int_lines') }} as all_lines
    inner join contested on {{ same('all_lines', 'contested') }}
    inner join {{ ref('accounts') }} as accounts on all_lines.account_id = accounts.account_id
),

statement_versions as (
    select
        {{ statement }},
        version,
        min(case when bool_or(is_complete) then version end) over (
            partition by {{ statement }} order by version rows between 1 following and unbounded following
        ) as next_complete_version
    from contested_lines
    group by {{ statement }}, version
),

line_versions as (
    select
        {{ statement_keys() }},
        account_id,
        part_key,
        version,
        min(amount) as lowest,
        max(amount) as highest,
        lead(version) over (partition by {{ statement_keys() }}, account_id, part_key order by version) as next_version
    from contested_lines
    group by {{ statement_keys() }}, account_id, part_key, version
)

select
    contested_lines.*,
    least(line_versions.next_version, statement_versions.next_complete_version) as replaced_on,
    coalesce(line_versions.lowest != line_versions.highest, false) as is_conflict,
    case
        when contested_lines.amount = line_versions.lowest then line_versions.highest else line_versions.lowest
    end as rival_amount
from contested_lines
inner join statement_versions
    on {{ same('contested_lines', 'statement_versions', 'symbol basis month_index months statement version') }}
inner join line_versions
    on {{ same('contested_lines', 'line_versions', 'symbol basis month_index months account_id part_key version') }}
