-- Where one source gave way to another that says something else, and tables whose signs were turned.

{% set accounts = chart_of_accounts() | selectattr('account', 'in', accounts_with_lines() or []) | list %}
{% set has_summaries = has_rows(ref('int_source_choices'), "is_summary and source_choice = 'set_aside'") %}
{% set has_both = has_rows(ref('int_workbook_accounts')) ~ ' and ' ~ has_rows(ref('int_table_amounts')) %}

with typed_lines as (
    select * from {{ ref('int_versioned_lines') }}
    where not is_filed and amount is not null and (
        ({{ has_summaries }} and is_summary and is_set_aside) or ({{ has_both }} and not is_summary and not fills)
    )
),

typed_parts as (
    select
        {{ figure_keys() }},
        is_summary,
        version,
        part_key,
        amount,
        unit_size,
        {{ source_columns() }},
        dense_rank() over (partition by {{ figure_keys() }}, is_summary order by version desc) as recency,
        row_number() over (
            partition by {{ figure_keys() }}, is_summary, version, part_key order by unit_size, source_file, source_row
        ) as nth
    from typed_lines
),

typed as (
    select
        *,
        case when part_key = '' then amount else sum(amount) over figure end as typed_amount,
        row_number() over (partition by {{ figure_keys() }}, is_summary order by part_key) as place
    from typed_parts
    where recency = 1 and nth = 1
    window figure as (partition by {{ figure_keys() }}, is_summary)
),

last_workbooks as (
    select {{ statement_keys() }}, max(coalesce(filed_on, {{ undated() }})) as filed_on
    from {{ ref('int_workbook_accounts') }}
    where {{ has_both }}
    group by {{ statement_keys() }}
),

-- The wide tables have what an absent line or a derived total comes to.
compared as (
    select
        typed.*,
        accounts.account,
        {% if has_summaries == 'true' -%}
            {{ as_double('case when typed.months = 0 then '
                ~ column_named(
                    'accounts.account',
                    accounts | rejectattr('kind', 'equalto', 'flow') | map(attribute='account') | list or ['total_assets'],
                    'balances.'
                )
                ~ ' else '
                ~ column_named(
                    'accounts.account',
                    accounts | selectattr('kind', 'equalto', 'flow') | map(attribute='account') | list or ['net_profit'],
                    'flows.'
                )
                ~ ' end') }}
        {%- else -%}
            {{ as_double('null') }}
        {%- endif %} as stated,
        greatest(typed.unit_size, balances.unit_size, flows.unit_size) as coarser_unit
    from typed
    inner join {{ ref('accounts') }} as accounts on typed.account_id = accounts.account_id
    left join {{ ref('int_balances') }} as balances on {{ has_summaries }} and {{ same('typed', 'balances') }}
    left join {{ ref('int_flows') }} as flows on {{ has_summaries }} and {{ same('typed', 'flows') }}
    where typed.place = 1 and typed.is_summary
),

disagreements as (
    select
        *,
        count(*) over (partition by symbol, source_file) as difference_count,
        row_number() over (partition by symbol, source_file, account order by month_index desc, basis asc, months desc) as of_account,
        row_number() over (
            partition by symbol, source_file order by month_index desc, abs(stated - typed_amount) desc, basis asc, months desc, account asc
        ) as of_file
    from compared
    where stated is not null and not {{ within_rounding('stated', 'typed_amount', 'coarser_unit') }}
),

of_factsheets as (
    select
        symbol,
        source_file,
        max(month_index) as month_index,
        max(case when of_file = 1 then source_row end) as source_row,
        max(case when of_file = 1 then source_cell end) as source_cell,
        max(difference_count) as difference_count,
        {{ text_list(
            message('factsheet_figure', account='account', end=month_end('month_index'), amount='typed_amount', other='stated'), ''
        ) }} as differences
    from disagreements
    where of_account = 1
    group by symbol, source_file
),

turned as (
    select symbol, source_file, source_cell, min(source_row) as source_row, {{ text_list('account') }} as accounts
    from {{ ref('int_table_conventions') }}
    where convention = 'signs_turned'
    group by symbol, source_file, source_cell
)

select {{ finding(
    "'sources_disagree'",
    message('sources_disagree', count='difference_count') ~ ' || differences',
    month='month_index'
) }}
from of_factsheets

union all

select {{ finding(
    "'line_overruled'",
    message('line_overruled', account='accounts.account', basis='typed.basis', amount='typed.typed_amount', other='counted.amount'),
    symbol='typed.symbol', month='typed.month_index', source='typed'
) }}
from typed
inner join last_workbooks on {{ same('typed', 'last_workbooks') }} and typed.version <= last_workbooks.filed_on
inner join {{ ref('int_account_versions') }} as counted on {{ same_figure('typed', 'counted') }} and counted.is_counted
inner join {{ ref('accounts') }} as accounts on typed.account_id = accounts.account_id
where
    typed.place = 1
    and not typed.is_summary
    and typed.version <= counted.version
    and counted.amount is not null
    and not {{ within_rounding(
        'typed.typed_amount', 'counted.amount',
        'case when typed.unit_size != counted.unit_size then greatest(typed.unit_size, counted.unit_size) else 1 end'
    ) }}

union all

select {{ finding("'signs_turned'", message('signs_turned', accounts='accounts')) }}
from turned
