with valuations as (select * from {{ ref('current_valuation') }}),

known as (
    select *, 'pe' as ratio, 'ttm_earnings' as denominator from valuations where pe is not null
    union all
    select *, 'pbv' as ratio, 'book' as denominator from valuations where pbv is not null
),

doubtful as (
    select *, {{ message('doubtful_market_cap', market_cap='market_cap', book='book') }} as detail
    from known
    where {{ is_doubtful_market_cap('market_cap', 'book') }}
)

select
    known.symbol,
    known.basis,
    known.period_end,
    known.ratio,
    caveats.caveat,
    caveats.account,
    caveats.message,
    caveats.message_th
from known
inner join {{ ref('int_caveats') }} as caveats
    on {{ same('known', 'caveats', 'symbol basis period_end') }} and caveats.rulebook = 'efin' and known.denominator = caveats.name

union all

select
    symbol,
    basis,
    period_end,
    ratio,
    'doubtful_market_cap' as caveat,
    'market_cap' as account,
    message,
    message_th
from ({{ with_sentences('doubtful') }}) as worded
