-- The balance sheets and years to date of the filing that each document belongs to. Notes speak of no other periods.

{{ config(materialized=shared_step()) }}

{% set folder = "regexp_replace(source_file, '[^/!]+$', '')" %}
{% set filing = 'symbol, folder, filed_on, own_end' %}

with documents as (
    select *, {{ folder }} as folder, count(*) over (partition by symbol, {{ folder }}) as in_folder
    from (select distinct symbol, source_file, document_end, filed_on from {{ ref('int_note_amounts') }}) as files
),

of_workbooks as (
    select
        {{ statement_keys('printed') }},
        printed.filed_on,
        printed.is_filed_on_estimated,
        {{ folder }} as folder,
        max(max(printed.month_index)) over (partition by printed.source_file) as own_end,
        {% for account in ['loans_net', 'loan_allowance', 'deposits'] -%}
            max(case when accounts.account = '{{ account }}' then printed.amount end) as {{ account }},
        {% endfor -%}
        max(printed.unit_size) as unit_size
    from {{ ref('int_workbook_accounts') }} as printed
    inner join {{ ref('accounts') }} as accounts on printed.account_id = accounts.account_id
    where printed.symbol in (select documents.symbol from documents)
    group by {{ statement_keys('printed') }}, printed.filed_on, printed.is_filed_on_estimated, printed.source_file
),

-- A filing's statements may stand in several workbooks.
periods as (
    select
        {{ filing }},
        basis,
        month_index,
        months,
        {% for column in ['loans_net', 'loan_allowance', 'deposits', 'unit_size'] -%}
            max({{ column }}) as {{ column }},
        {% endfor -%}
        bool_or(is_filed_on_estimated) as is_filed_on_estimated,
        cast(floor((month_index - 1) / 12.0) as int) as year,
        (month_index - 1) % 12 + 1 as month
    from of_workbooks
    group by {{ filing }}, basis, month_index, months
),

filings as (
    select {{ filing }}, count(*) over (partition by symbol, folder) as in_folder from periods group by {{ filing }}
),

-- The workbook beside it, else the company's workbook for the same day. Of several, the latest, so that it is never too early.
pairs as (
    select
        documents.source_file,
        filings.*,
        row_number() over (
            partition by documents.source_file
            order by
                case when documents.filed_on = filings.filed_on then 0 else 1 end asc,
                case when documents.folder = filings.folder then 0 else 1 end asc,
                filings.filed_on desc,
                filings.folder asc
        ) as place
    from documents
    inner join filings on documents.symbol = filings.symbol
    where
        (documents.folder = filings.folder and documents.in_folder = 1 and filings.in_folder = 1)
        or (documents.document_end = filings.own_end and coalesce(documents.filed_on, filings.filed_on) = filings.filed_on)
)

select
    pairs.source_file,
    periods.*,
    min(periods.basis) over document = max(periods.basis) over document as is_only_basis,
    min(periods.month) over of_year = max(periods.month) over of_year as is_only_date_of_year,
    periods.months > 0 and periods.months = max(periods.months) over of_day as is_year_to_date,
    -- A bank's holding company prints its bank's ratios under "the Bank", and they are not its own.
    max(periods.deposits) over document > 0 and coalesce(periods.deposits, 0) = 0 as is_holding_company
from pairs
inner join periods on {{ same('pairs', 'periods', 'symbol folder filed_on own_end') }}
where pairs.place = 1
window
    document as (partition by pairs.source_file),
    of_year as (partition by pairs.source_file, periods.year, sign(periods.months)),
    of_day as (partition by pairs.source_file, periods.month_index)
