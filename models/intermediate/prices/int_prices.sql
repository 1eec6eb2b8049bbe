-- Every row of the price files, with what became of it. Of a day's closes, one as traded wins over Yahoo's, and of
-- Yahoo's the file that reaches further, as the later download. `file_ends_on` is that file's last day.

{% set place = "concat_ws(' ', ROW.source_file, ROW.source_cell, ROW.source_row)" %}

with typed as (
    select prices.*, companies.symbol is not null as is_listed
    from {{ ref('stg_prices') }} as prices
    left join {{ ref('int_companies') }} as companies on prices.symbol = companies.symbol
),

usable as (select * from typed where is_listed and close > 0 and dated is not null),

files as (select symbol, source_file, max(dated) as file_ends_on from usable where is_adjusted group by symbol, source_file),

repeated as (select symbol, dated from usable group by symbol, dated having count(*) > 1),

rivals as (
    select
        usable.*,
        rank() over (partition by usable.symbol, usable.dated order by usable.is_adjusted asc, files.file_ends_on desc) as preference
    from usable
    inner join repeated on {{ same('usable', 'repeated', 'symbol dated') }}
    left join files on {{ same('usable', 'files', 'symbol source_file') }}
),

winners as (
    select
        symbol,
        dated,
        min({{ sortable(place | replace('ROW.', '')) }}) as place_of_first,
        max(close) - min(close) > 0.005 as is_conflict
    from rivals
    where preference = 1
    group by symbol, dated
),

judged as (
    select
        typed.*,
        files.file_ends_on,
        case
            when not typed.is_listed and typed.symbol != '' then 'other_security'
            when typed.close_text is null then 'unused'
            when typed.dated > {{ as_of() }} then 'after_as_of'
            when not typed.is_listed then 'unknown_symbol'
            when typed.dated is null then 'unreadable_date'
            when coalesce(typed.close <= 0, true) then 'unreadable_amount'
            when winners.is_conflict then 'conflicting_prices'
            when winners.place_of_first != {{ place | replace('ROW', 'typed') }} then 'superseded'
            else 'used'
        end as outcome
    from typed
    left join files on {{ same('typed', 'files', 'symbol source_file') }}
    left join winners on {{ same('typed', 'winners', 'symbol dated') }}
)

select
    symbol,
    dated,
    close,
    split,
    is_adjusted,
    file_ends_on,
    outcome,
    {{ first_problem([
        ('unknown_symbol', "outcome = 'unknown_symbol'", 'the_symbol', 'symbol'),
        ('unreadable_date', "outcome = 'unreadable_date'", 'the_date', 'date_text'),
        ('unreadable_amount', "outcome = 'unreadable_amount'", 'the_close', 'close_text'),
        ('conflicting_prices', "outcome = 'conflicting_prices'", 'two_closes', 'close_text'),
    ]) }},
    {{ source_columns() }}
from judged
