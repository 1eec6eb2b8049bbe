-- It could not declare that a company has no covenants, and it knew a skipped filing's company only by its path.

create view migrated.marts.sec_no_covenants as select symbol from earlier.marts.companies where false;

create view migrated.workings.int_skipped_input as
select
    coalesce(symbol, nullif(upper(regexp_extract(source_file, '^(?:filings|factsheets)/([^/_. ]+)', 1, 'i')), '')) as symbol,
    coalesce(
        nullif(regexp_extract(lower(source_file), '^(covenants|collateral|market_caps)', 1), ''), 'statement_lines'
    ) as input,
    source_file,
    source_row
from earlier.marts.findings
where severity = 'error' and (symbol is not null or kind = 'unreadable_file');
