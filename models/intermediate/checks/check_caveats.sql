-- A warning for each cause of caveats. A figure at fault always gets one; a window, where a value rests on it.

with shown as (
    {% for mart in ['ratio_caveats', 'covenant_caveats', 'valuation_caveats'] %}
        select symbol, message from {{ ref(mart) }} where caveat != 'doubtful_market_cap'
        {% if not loop.last %}
            union distinct
        {% endif %}
    {% endfor %}
),

causes as (
    select symbol, basis, account, {{ cause_columns() }} from {{ ref('int_suspect_figures') }}
    union all
    select inputs.symbol, inputs.basis, inputs.account, {{ cause_columns('inputs') }}
    from {{ ref('int_suspect_inputs') }} as inputs
    inner join shown on {{ same('inputs', 'shown', 'symbol message') }}
),

distinct_causes as (
    select
        symbol,
        basis,
        {{ cause_columns() }},
        case when min(account) = max(account) then min(account) end as account
    from causes
    where topic is not null
    group by symbol, basis, {{ cause_columns() }}
),

ranked as (
    select
        *,
        count(*) over (partition by symbol, caveat, topic) - 1 as others,
        row_number() over (
            partition by symbol, caveat, topic order by basis asc, cause_month desc, cause_months desc, {{ sortable('detail') }} asc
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
    detail || {{ message('other_figures', only_if='others > 0', count='others') }} as detail
from ranked
-- check_unread_lines tells of those, with their cells.
where nth = 1 and caveat != 'unread_line'
