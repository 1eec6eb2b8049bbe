-- Each filed line, once for each account that it may count for. Of an account's lines, those of the lowest tier count.

{{ config(materialized='view') }}

{% set columns = figure_keys() ~ ', label_id, role, line_number, unit_size, filed_on, is_filed_on_estimated, printed, is_complete' %}

with targets as ({{ accounts_and_their_wholes() }}),

filed_lines as (
    select {{ columns }}, amount, {{ source_columns() }}
    from {{ ref('int_filed_lines') }}
    where skip_reason is null and (role = 'also_unknown' or not {{ casts_doubt('role') }})
    union all
    select {{ columns }}, {{ as_double('null') }} as amount, {{ source_columns() }}
    from {{ ref('int_unread_lines') }}
    where is_filed and effect = 'unknown'
)

select
    filed_lines.*,
    targets.counts_for,
    filed_lines.account_id != targets.counts_for as is_beside_whole,
    case
        when filed_lines.account_id != targets.counts_for then 5
        -- Of two totals the earlier rule's wins, and of two with one label the later, which takes in more.
        when filed_lines.role = 'total' then -1e12 + labels.priority * 1e5 - filed_lines.line_number
        when filed_lines.role = 'last_resort' then 3
        when filed_lines.role = 'beside_total' then 6
        else 2
    end as tier
from filed_lines
inner join {{ ref('int_filed_labels') }} as labels on filed_lines.label_id = labels.label_id
inner join targets on filed_lines.account_id = targets.account_id
where
    filed_lines.account_id = targets.counts_for
    -- A rule may name both a part and its whole.
    or (filed_lines.role in ('part', 'total') and not {{ lists('labels.accounts', 'targets.whole') }})
