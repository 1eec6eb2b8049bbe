with valuations as (select * from {{ ref('current_valuation') }}),

known as (
    select *, 'pe' as ratio, 'ttm_earnings' as denominator from valuations where pe is not null
    union all
    select *, 'pbv' as ratio, 'book' as denominator from valuations where pbv is not null
),

-- A skipped market cap with no date may be the newest.
skipped as (
    select skipped.symbol, min({{ sortable(source_place('skipped')) }}) as place
    from {{ ref('int_skipped_input') }} as skipped
    where skipped.input = 'market_caps' and skipped.month_index is null
    group by skipped.symbol
),

doubtful as (
    {{ valuation_doubts('known') }}
    union all
    select known.*, 'skipped_input' as caveat, {{ message('skipped_market_cap', place='skipped.place') }} as detail
    from known
    inner join skipped on known.symbol = skipped.symbol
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
    caveat,
    'market_cap' as account,
    message,
    message_th
from ({{ with_sentences('doubtful') }}) as worded
