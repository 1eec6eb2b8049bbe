-- Each filed line that was not understood, once for each account that it may belong to, beside what its workbook gives.

{{ config(materialized='ephemeral') }}

with filed_lines as (select * from {{ ref('int_filed_lines') }} where skip_reason is null),

unread as (select * from filed_lines where {{ casts_doubt('role') }} and role != 'also_unknown'),

targets as ({{ accounts_and_their_wholes() }}),

given as (
    select
        {{ statement_keys('filed_lines') }},
        filed_lines.source_file,
        targets.counts_for as account_id,
        sum(filed_lines.amount) as amount,
        bool_or(filed_lines.account_id = targets.counts_for) as has_own_line,
        bool_or(filed_lines.account_id = targets.counts_for and filed_lines.role = 'total') as has_total
    from filed_lines
    inner join targets on filed_lines.account_id = targets.account_id
    where
        filed_lines.role in ('total', 'part', 'last_resort')
        and filed_lines.source_file in (select unread.source_file from unread)
    group by {{ statement_keys('filed_lines') }}, filed_lines.source_file, targets.counts_for
)

select
    {{ figure_keys('unread') }},
    true as is_filed,
    unread.label_id,
    labels.label,
    unread.role,
    unread.printed,
    unread.unit_size,
    unread.filed_on,
    unread.is_filed_on_estimated,
    unread.is_complete,
    unread.line_number,
    {{ source_columns('unread') }},
    given.amount as given_amount,
    coalesce(given.has_own_line, false) as has_own_line,
    coalesce(given.has_total, false) as has_total
from unread
inner join {{ ref('int_filed_labels') }} as labels on unread.label_id = labels.label_id
left join given on {{ same_figure('unread', 'given', 'source_file') }}
