-- Market caps that look to be in the wrong unit: one warning for each company, at the newest.

with valuations as (select * from {{ ref('current_valuation') }}),

doubtful as (
    select periods.symbol, periods.market_cap_date as dated, inputs.detail
    from {{ ref('int_periods') }} as periods
    inner join {{ ref('int_suspect_inputs') }} as inputs on {{ same('periods', 'inputs', 'symbol basis month_index') }}
    where inputs.caveat = 'doubtful_market_cap'
    union all
    select symbol, market_cap_date as dated, detail
    from ({{ valuation_doubts('valuations') }}) as doubts
    where caveat = 'doubtful_market_cap'
),

days as (
    select
        symbol,
        dated,
        min({{ sortable('detail') }}) as detail,
        count(*) over (partition by symbol) - 1 as others
    from doubtful
    group by symbol, dated
),

sources as (
    select symbol, dated, {{ source_columns() }} from {{ ref('int_market_caps') }} where not is_empty
    union all
    select symbol, dated, {{ source_columns() }} from {{ ref('int_price_market_caps') }}
),

with_rows as (
    select
        days.*,
        {{ source_columns('market_caps') }},
        row_number() over (
            partition by days.symbol order by days.dated desc, market_caps.source_file asc, market_caps.source_row asc
        ) as nth
    from sources as market_caps
    inner join days on {{ same('market_caps', 'days', 'symbol dated') }}
)

select {{ finding(
    "'doubtful_market_cap'", 'detail || ' ~ message('other_figures', only_if='others > 0', count='others'), month=month_index('dated')
) }}
from with_rows
where nth = 1
