-- The rows that name a regulator's ratio, or an amount that one is made of, for each balance sheet that they may be of.

{{ config(materialized=shared_step()) }}

{% set table = 'partition by source_file, table_number' %}
{% set column = table ~ ', column_number order by source_row' %}
{% set names_npl = says('row_words', 'non_performing net_npl') ~ ' and not ' ~ says('row_words', 'base') %}

with in_tables as (
    select
        *,
        -- A bare "Total" is its heading's.
        row_words || case when row_words = ' total ' then heading_words else '' end as words,
        abs(printed) < 1000 and (unit = 'percent' or {{ says('row_words || column_words', 'ratio lcr nsfr ncr') }}) is true as is_ratio,
        -- "Percentage of total loans" is about the non-performing loans last named above it, gross or net.
        {{ last_known('case when ' ~ names_npl ~ ' then row_words end', 'above') }} as npl_words,
        bool_or({{ says('row_words', 'stage_1 performing pass special_mention under_performing') }}) over ({{ table }}) as is_among_stages,
        {{ says('row_words', 'minimum') }}
        or ({{ says('column_words', 'minimum') }} and not bool_and({{ says('column_words', 'minimum') }}) over ({{ table }})) as is_minimum
    from {{ ref('int_note_amounts') }}
    where table_number is not null
    window above as ({{ column }} rows between unbounded preceding and 1 preceding)
),

named as (
    select
        *,
        {{ says('heading_words || column_words', 'minimum') }}
        or ({{ says('caption_words', 'minimum') }} and not bool_or(is_minimum) over ({{ table }})) as may_be_minimum,
        case
            when is_minimum then null
            when {{ says('words || column_words', 'adjusted other_capital') }} then null
            {% for ratio in ['lcr', 'nsfr', 'ncr'] -%}
                when {{ says('words', ratio) }} then '{{ ratio }}'
            {% endfor -%}
            when {{ says('words', 'less') }} and not {{ says('words', 'gross') }} then null
            when {{ says('words', 'tier_1') }} then 'tier1'
            when {{ says('words', 'total_capital capital_adequacy') }} then 'car'
            when {{ says('words', 'risk_assets') }} then case when not is_ratio then 'risk_assets' end
            when is_among_stages or {{ says('words', 'coverage') }} then null
            when {{ says('words || column_words', 'net net_npl') }} then null
            when
                ({{ says('words', 'allowance') }} or {{ says('caption_words || heading_words', 'net_npl') }})
                and not {{ says('words', 'gross') }}
                then null
            when not is_ratio and {{ says('words', 'base') }} then 'npl_base'
            when is_ratio and {{ says('npl_words', 'net net_npl adjusted') }} and not {{ says('words', 'gross') }} then null
            when {{ says('words', 'non_performing') }} then case when not is_ratio or {{ says('words', 'ratio') }} then 'npl' end
            when not {{ says('words', 'loans') }} or npl_words is null then null
            when not is_ratio then case when {{ says('words', 'total') }} then 'npl_base' end
            when {{ says('words', 'ratio') }} and not {{ says('npl_words', 'net net_npl adjusted') }} then 'npl'
        end as subject
    from in_tables
)

select
    {{ statement_keys('periods') }},
    periods.filed_on,
    periods.is_filed_on_estimated,
    {% for column in 'subject is_ratio may_be_minimum printed last_digit label table_number column_number'.split() -%}
        named.{{ column }},
    {% endfor -%}
    {{ is_surely_of('named', 'periods') }} as is_placed,
    named.subject = 'npl' and not {{ says('named.words', 'non_performing') }} as is_unnamed,
    {{ source_columns('named') }}
from named
inner join {{ ref('int_note_periods') }} as periods on {{ may_be_of('named', 'periods') }} and periods.months = 0
where named.subject is not null and named.printed > 0 and periods.is_holding_company is not true
