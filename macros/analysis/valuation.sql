{# A valuation, today's or a past day's, over rows with a `market_cap` and the columns of int_valuation_terms. #}
{% macro valuation_ratios() -%}
    {%- set ev = 'market_cap + net_debt + non_controlling_interests' -%}
    {{ ratio('pe', 'market_cap', 'ttm_earnings', positive_denominator=true) }},
    {{ ratio('pbv', 'market_cap', 'book', positive_denominator=true) }},
    {{ ratio('dividend_yield_pct', 'ttm_dividends_to_owners', 'market_cap') }},
    {{ figure('ev', ev) }},
    {{ ratio('ev_to_ebitda', ev, 'ttm_ebitda', positive_denominator=true) }}
{%- endmacro %}


{# Those ratios as the marts show them. A lender's debt is its stock in trade, so only a general business has an EV. #}
{% macro valuation_columns() -%}
    pe,
    pbv,
    {{ status_name('pe_status') }} as pe_status,
    {{ status_name('pbv_status') }} as pbv_status,
    {{ as_double('ttm_earnings') }} as earnings,
    {{ as_double('book') }} as book,
    dividend_yield_pct,
    case when statement_type = 'general' then ev end as ev,
    case when statement_type = 'general' then ev_to_ebitda end as ev_to_ebitda,
    {{ status_name('dividend_yield_pct_status') }} as dividend_yield_pct_status
    {%- for name in ['ev', 'ev_to_ebitda'] %},
    case when statement_type != 'general' then 'not_meaningful' else {{ status_name(name ~ '_status') }} end as {{ name }}_status
    {%- endfor %}
{%- endmacro %}
