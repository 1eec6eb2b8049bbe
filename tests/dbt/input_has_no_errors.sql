-- Skipping what is invalid still needs something to publish, unless `dbt build --empty` asked for no rows.

select *
from {{ ref('int_input_errors') }}
where {{ 'false' if flags.EMPTY else 'true' }} and (kind = 'no_usable_lines' or not {{ skips_invalid() }})
