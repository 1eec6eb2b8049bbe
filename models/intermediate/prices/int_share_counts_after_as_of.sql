-- The share counts that --as-of leaves out. No value uses them: they only show that an adjusted close cannot be trusted.

{{ config(materialized='ephemeral') }}

with counts as (
    select symbol, month_index, coalesce(share_count, printed / nullif(par_value, 0)) as shares
    from {{ ref('stg_filed_lines') }}
    where is_paid_up_capital and filed_on > {{ as_of() }}
    union all
    select later.symbol, later.month_index, later.amount as shares
    from {{ ref('int_table_lines') }} as later
    inner join {{ ref('accounts') }} as accounts on later.account_id = accounts.account_id
    where later.filed_on > {{ as_of() }} and accounts.account = 'paid_up_shares'
),

newest as (select symbol, max(dated) as dated from {{ ref('int_dated_share_counts') }} group by symbol)

select counts.symbol, counts.shares
from counts
inner join newest on counts.symbol = newest.symbol
where counts.shares > 0 and {{ month_end('counts.month_index') }} > newest.dated
