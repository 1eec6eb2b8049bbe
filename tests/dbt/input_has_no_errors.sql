-- Skipping what is invalid still needs something to publish.

select *
from {{ ref('int_input_errors') }}
where kind = 'no_usable_lines' or not {{ skips_invalid() }}
