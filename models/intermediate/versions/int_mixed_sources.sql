-- The lines of periods that have several kinds of source. A user's own line fills what no workbook prints, whatever
-- its date, and needs a later date to replace what one does.

{{ config(materialized='ephemeral') }}

{% set statement = statement_keys() ~ ', statement' %}
{% set facts = 'accounts.account, accounts.statement, accounts.when_absent, all_lines.is_filed, all_lines.is_summary' %}
{% set has_summaries = has_rows(ref('int_table_labels'), 'is_summary') %}
{% set has_both = has_rows(ref('int_workbook_accounts')) ~ ' and ' ~ has_rows(ref('int_table_amounts')) %}

with all_lines as (select * from {{ ref('int_lines') }} where {{ has_summaries }} or ({{ has_both }})),

mixed_periods as (
    select {{ statement_keys() }}
    from all_lines
    group by {{ statement_keys() }}
    having bool_or(is_filed) != bool_and(is_filed) or bool_or(is_summary) != bool_and(is_summary)
),

given as (
    select
        {{ figure_keys('all_lines') }},
        {{ facts }},
        coalesce(all_lines.filed_on, {{ undated() }}) as version,
        count(all_lines.amount) = count(*) as is_known,
        bool_or(all_lines.is_complete) as is_complete,
        case when count(all_lines.part) = 0 then max(all_lines.amount) end as amount,
        max(all_lines.unit_size) as unit_size
    from all_lines
    inner join mixed_periods on {{ same('all_lines', 'mixed_periods') }}
    inner join {{ ref('accounts') }} as accounts on all_lines.account_id = accounts.account_id
    group by {{ figure_keys('all_lines') }}, {{ facts }}, all_lines.filed_on
),

in_statements as (
    select
        *,
        max(case when is_complete and is_filed then version end) over (partition by {{ statement }}) as workbook_complete_on,
        max(case when is_complete then version end) over (partition by {{ statement }}) as complete_on
    from given
),

beside_workbooks as (
    select
        *,
        {%- set of_workbook = 'is_filed and ' ~ outlasts('workbook_complete_on') %}
        max(case when {{ of_workbook }} and is_known then version end) over figure as printed_on,
        max(case when {{ of_workbook }} and not is_known then version end) over figure as doubted_on,
        bool_or(is_filed and is_known) over figure as was_printed,
        {%- set printed_unit = 'min(case when is_filed then unit_size end) over figure' %}
        unit_size < {{ printed_unit }}
        {%- for extreme in ['min', 'max'] %}
            and {{ within_rounding('amount', extreme ~ '(case when is_filed then amount end) over figure', printed_unit) }}
        {%- endfor %} as is_printed_but_finer,
        bool_or(is_filed and is_known) over (partition by {{ figure_keys() }}, version) as is_printed_that_day
    from in_statements
    window figure as (partition by {{ figure_keys() }})
)

select
    *,
    case
        when is_filed or is_summary then null
        when printed_on is not null and (doubted_on is null or printed_on > doubted_on)
            then case when (version = {{ undated() }} or is_printed_that_day) and not is_printed_but_finer then 'set_aside' end
        when doubted_on is not null then 'fills'
        when workbook_complete_on is null then null
        -- An amount that a later workbook makes 0 has moved to another account, where it would count twice.
        when when_absent = 'unknown' or not (was_printed or is_complete) then 'fills'
    end as own_choice
from beside_workbooks
