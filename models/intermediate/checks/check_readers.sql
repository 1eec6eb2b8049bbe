-- What the file readers noticed, which they word themselves. Without a `detail_th`, the Thai shows `detail`.

with reader_findings as ({{ input_table('reader_findings') }})

select {{ finding(
    as_text('kind'), message('from_reader', detail='detail', detail_th='detail_th'), symbol=clean_symbol('symbol'),
    month=nearest_month_end_index(try_date('period_end'))
) }}
from reader_findings
