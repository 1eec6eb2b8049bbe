-- A warning for each cause of caveats. A figure at fault always gets one; a window, where a value rests on it.

with causes as (
    select symbol, basis, account, {{ cause_columns() }} from {{ ref('int_suspect_figures') }}
    union all
    select symbol, basis, account, {{ cause_columns() }}
    from {{ ref('int_caveats') }}
    where
        caveat != 'doubtful_market_cap'
        and (is_published or symbol in (select covenants.symbol from {{ ref('stg_covenants') }} as covenants))
),

distinct_causes as (
    select
        symbol,
        basis,
        {{ cause_columns() }},
        case when min(account) = max(account) then min(account) end as account
    from causes
    group by symbol, basis, {{ cause_columns() }}
),

ranked as (
    select
        *,
        count(*) over (partition by symbol, caveat, topic) - 1 as others,
        row_number() over (
            partition by symbol, caveat, topic order by basis asc, cause_month desc, cause_months desc, {{ sortable('message') }} asc
        ) as nth
    from distinct_causes
)

select
    case when topic like 'balance %' then 'unbalanced' else caveat end as kind,
    symbol,
    basis,
    cause_month as month_index,
    cause_months as months,
    case when caveat != 'does_not_add_up' then account end as account,
    message || {{ others_text('others') }} as detail
from ranked
where nth = 1
