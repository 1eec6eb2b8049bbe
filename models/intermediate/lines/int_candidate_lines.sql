-- Each filed line, once for each account that it may count for. Of an account's lines, those of the lowest tier count.

{{ config(materialized='view') }}

with accounts as (select * from {{ ref('accounts') }}),

-- Bank loans and other receivables are printed beside the rest of their whole, not inside it.
targets as (
    select account_id, account_id as counts_for from accounts
    union all
    select parts.account_id, wholes.account_id as counts_for
    from accounts as parts
    inner join accounts as wholes on parts.part_of = wholes.account
),

filed_lines as (
    select * from {{ ref('int_filed_lines') }} where skip_reason is null and role != 'not_understood'
    union all
    select * from {{ ref('int_unmapped_lines') }}
)

select
    filed_lines.*,
    targets.counts_for,
    filed_lines.account_id != targets.counts_for as is_beside_whole,
    case
        when filed_lines.account_id != targets.counts_for then 5
        -- Of two totals the earlier rule's wins, and of two with one label the later, which takes in more.
        when filed_lines.role = 'total' then -1e12 + labels.priority * 1e5 - filed_lines.line_number
        when filed_lines.role in ('part', 'doubt') then 2
        when filed_lines.role = 'last_resort' then 3
        else 4
    end as tier
from filed_lines
inner join {{ ref('int_filed_labels') }} as labels on filed_lines.label_id = labels.label_id
inner join targets on filed_lines.account_id = targets.account_id
where filed_lines.account_id = targets.counts_for or filed_lines.role in ('part', 'total')
