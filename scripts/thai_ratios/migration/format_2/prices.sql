-- No price file was read.

create view migrated.workings.int_price_market_caps as
select symbol, dated, market_cap, null::varchar as lacks, source_file, source_row, source_cell
from earlier.workings.stg_market_caps
where false;

-- Nor was a dividend yield or an enterprise value worked out.
create view migrated.marts.current_valuation as
select
    *,
    null::double as dividend_yield_pct, null::double as ev, null::double as ev_to_ebitda,
    'missing_input' as dividend_yield_pct_status, 'missing_input' as ev_status, 'missing_input' as ev_to_ebitda_status
from earlier.marts.current_valuation;
