-- Where one period has lines from several kinds of source, the lines whose date does not decide.
--   fills:      it gives what the better source does not, and no complete statement of that source takes it away
--   set_aside:  it is no version of its figure

{% set statement = statement_keys() ~ ', statement' %}
{% set has_summaries = has_rows(ref('stg_wordings'), 'is_summary') %}
{% set has_both = has_rows(ref('int_workbook_accounts')) ~ ' and ' ~ has_rows(ref('stg_amounts')) %}
{# Under --first-reported a later statement takes nothing away. #}
{% set in_force = 'true' if keeps_first_reported() == 'true' else 'version >= coalesce(COMPLETE, version)' %}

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
        accounts.account,
        accounts.statement,
        accounts.when_absent,
        all_lines.is_filed,
        all_lines.is_summary,
        coalesce(all_lines.filed_on, {{ undated() }}) as version,
        count(all_lines.amount) = count(*) as is_known,
        bool_or(all_lines.is_complete) as is_complete,
        case when count(all_lines.part) = 0 then max(all_lines.amount) end as amount,
        max(all_lines.unit_size) as unit_size
    from all_lines
    inner join mixed_periods on {{ same('all_lines', 'mixed_periods') }}
    inner join {{ ref('accounts') }} as accounts on all_lines.account_id = accounts.account_id
    group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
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
        {%- set of_workbook = 'is_filed and ' ~ in_force | replace('COMPLETE', 'workbook_complete_on') %}
        max(case when {{ of_workbook }} and is_known then version end) over figure as printed_on,
        max(case when {{ of_workbook }} and not is_known then version end) over figure as doubted_on,
        min(case when is_filed then amount end) over figure as lowest_printed,
        max(case when is_filed then amount end) over figure as highest_printed,
        min(case when is_filed then unit_size end) over figure as printed_unit,
        bool_or(is_filed and is_known) over (partition by {{ figure_keys() }}, version) as is_printed_that_day
    from in_statements
    window figure as (partition by {{ figure_keys() }})
),

own_lines_ruled as (
    select
        *,
        case
            when is_filed or is_summary then null
            -- The printed figure itself, in a finer unit.
            when
                unit_size < printed_unit
                and {{ within_rounding('amount', 'lowest_printed', 'printed_unit') }}
                and {{ within_rounding('amount', 'highest_printed', 'printed_unit') }}
                then null
            when printed_on is not null and (doubted_on is null or printed_on > doubted_on)
                then case when version = {{ undated() }} or is_printed_that_day then 'set_aside' end
            when doubted_on is not null then 'fills'
            when workbook_complete_on is null then null
            -- An amount that a later workbook makes 0 has moved to another account, where it would count twice.
            when when_absent = 'unknown' or (lowest_printed is null and not is_complete) then 'fills'
        end as own_ruling
    from beside_workbooks
),

with_better_sources as (
    select
        *,
        {%- set is_better = "not is_summary and coalesce(own_ruling, '') != 'set_aside' and (own_ruling = 'fills' or "
            ~ in_force | replace('COMPLETE', 'complete_on') ~ ')' %}
        bool_or(coalesce(own_ruling = 'fills', false)) over figure as is_filled,
        bool_or(is_summary and is_known) over figure as is_summarised,
        max(case when {{ is_better }} and is_known then version end) over figure as last_known_on,
        max(case when {{ is_better }} and not is_known then version end) over figure as last_doubted_on
    from own_lines_ruled
    window figure as (partition by {{ figure_keys() }})
),

judged as (
    select
        *,
        coalesce(last_known_on, last_doubted_on) is not null as is_given,
        last_known_on is not null and (last_doubted_on is null or last_known_on > last_doubted_on or is_filled) as has_amount
    from with_better_sources
),

statements as (
    select {{ statement }}, {{ given_list('account', 'has_amount') }} as given_accounts
    from judged
    where is_given
    group by {{ statement }}
),

beside_summaries as (
    select
        judged.*,
        case
            when judged.is_given then judged.has_amount and (judged.complete_on is not null or judged.printed_on is not null)
            when judged.complete_on is null then false
            else judged.when_absent != 'unknown' or {{ is_derivable('judged.account', 'statements.given_accounts', 'true') }}
        end as is_known_without_summary
    from judged
    left join statements on {{ same('judged', 'statements', 'symbol basis month_index months statement') }}
),

ruled as (
    select
        *,
        case
            when is_summary and is_known_without_summary then 'set_aside'
            when is_summarised and not is_known_without_summary and (complete_on is not null or doubted_on is not null and not is_filled)
                then case when is_summary then 'fills' else 'set_aside' end
            when is_filed and is_filled then 'set_aside'
            else own_ruling
        end as ruling
    from beside_summaries
)

select {{ figure_keys() }}, is_filed, is_summary, version, ruling
from ruled
where ruling is not null
