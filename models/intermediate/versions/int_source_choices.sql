-- The lines whose date does not decide. A factsheet gives way to a complete statement, and to what a workbook prints.
--   fills:      it gives what the better source does not, and no complete statement of that source takes it away
--   set_aside:  it is no version of its figure

{% set statement = statement_keys() ~ ', statement' %}

with with_better_sources as (
    select
        *,
        {%- set is_better = "not is_summary and coalesce(own_choice, '') != 'set_aside' and (own_choice = 'fills' or "
            ~ outlasts('complete_on') ~ ')' %}
        bool_or(coalesce(own_choice = 'fills', false)) over figure as is_filled,
        bool_or(is_summary and is_known) over figure as is_summarised,
        max(case when {{ is_better }} and is_known then version end) over figure as last_known_on,
        max(case when {{ is_better }} and not is_known then version end) over figure as last_doubted_on
    from {{ ref('int_mixed_sources') }}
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

with_statements as (
    select judged.*, statements.given_accounts, companies.statement_type
    from judged
    inner join {{ ref('int_companies') }} as companies on judged.symbol = companies.symbol
    left join statements on {{ same('judged', 'statements', 'symbol basis month_index months statement') }}
),

beside_summaries as (
    select
        *,
        case
            when is_given then has_amount and (complete_on is not null or printed_on is not null)
            when complete_on is null then false
            else when_absent != 'unknown' or {{ is_derivable('true') }}
        end as is_known_without_summary
    from with_statements
),

chosen as (
    select
        *,
        case
            when is_summary and is_known_without_summary then 'set_aside'
            when
                is_summarised
                and not is_known_without_summary
                and (complete_on is not null or (doubted_on is not null and not is_filled))
                then case when is_summary then 'fills' else 'set_aside' end
            when is_filed and is_filled then 'set_aside'
            else own_choice
        end as source_choice
    from beside_summaries
)

select {{ figure_keys() }}, is_filed, is_summary, version, source_choice
from chosen
where source_choice is not null
