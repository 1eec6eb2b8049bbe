{{ config(materialized='table') }}

with about_statements as (select * from {{ ref('int_statement_findings') }}),

with_first_line as (
    select
        about_statements.*,
        {{ source_columns('all_lines') }},
        row_number() over (
            partition by about_statements.kind, about_statements.detail, {{ statement_keys('about_statements') }}
            order by
                coalesce(all_lines.account_id = accounts.account_id, false) desc,
                all_lines.source_file asc nulls last,
                all_lines.source_row asc nulls last,
                all_lines.source_cell asc nulls last
        ) as nth
    from {{ ref('int_lines') }} as all_lines
    inner join about_statements on {{ same('all_lines', 'about_statements', 'symbol basis month_index') }}
    left join {{ ref('accounts') }} as accounts on about_statements.account = accounts.account
    where coalesce(about_statements.months, all_lines.months) = all_lines.months
),

noticed as (
    select {{ finding('kind', 'detail', month='month_index') }} from with_first_line where nth = 1
    {% for check in [
        'check_labels', 'check_unread_lines', 'check_filed_names', 'check_dates', 'check_readers', 'check_sources',
        'check_replaced_amounts', 'check_market_caps', 'check_notes', 'check_prices', 'check_line_errors'
    ] %}
        union all
        select * from {{ ref(check) }}
    {% endfor %}
),

all_findings as (
    select * from {{ ref('int_input_errors') }}
    union all
    {{ finding_messages('noticed', 'warning') }}
)

select * from ({{ with_first_seen('all_findings') }}) as dated
