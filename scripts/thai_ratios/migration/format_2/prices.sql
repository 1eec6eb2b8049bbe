-- No price file was read.

create view migrated.workings.int_price_market_caps as
select symbol, dated, market_cap, null::varchar as lacks, source_file, source_row, source_cell
from earlier.workings.stg_market_caps
where false;
