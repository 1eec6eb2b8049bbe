{% set terms = {
    'pe': [('efin', 'ttm_earnings')],
    'pbv': [('efin', 'book')],
    'dividend_yield_pct': [('common', 'ttm_dividends_to_owners')],
    'ev': [('common', 'net_debt')],
    'ev_to_ebitda': [('common', 'net_debt'), ('common', 'ttm_ebitda')],
} %}
{% set rows = [] %}
{% for ratio in terms %}
    {% for rulebook, term in terms[ratio] %}
        {% do rows.append([ratio, rulebook, term]) %}
    {% endfor %}
{% endfor %}

with valuations as (select * from {{ ref('current_valuation') }}),

terms as ({{ literal_rows(['ratio', 'rulebook', 'name'], rows) }}),

ratios as (select distinct ratio from terms),

known as (
    select valuations.*, ratios.ratio
    from valuations
    cross join ratios
    where {{ column_named('ratios.ratio', terms | list, 'valuations.') }} is not null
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

select distinct
    known.symbol,
    known.basis,
    known.period_end,
    known.ratio,
    caveats.caveat,
    caveats.account,
    caveats.message,
    caveats.message_th
from known
inner join terms on known.ratio = terms.ratio
inner join {{ ref('int_caveats') }} as caveats
    on {{ same('known', 'caveats', 'symbol basis period_end') }} and {{ same('terms', 'caveats', 'rulebook name') }}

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
