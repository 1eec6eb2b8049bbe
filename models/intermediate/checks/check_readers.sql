-- What the file readers noticed.

with reader_findings as ({{ input_table('reader_findings') }})

select {{ finding(
    as_text('kind'), as_text('detail'), symbol=clean_symbol('symbol'),
    month=nearest_month_end_index(try_date('period_end'))
) }}
from reader_findings
