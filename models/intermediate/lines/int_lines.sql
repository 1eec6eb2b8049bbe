-- Every line that has a say, from any source. A null amount means that its account is in doubt.

{{ config(materialized='view') }}

select
    {{ statement_keys() }},
    account_id,
    part,
    amount,
    unit_size,
    filed_on,
    is_complete,
    false as is_filed,
    {{ source_columns() }}
from {{ ref('stg_statement_lines') }}
where skip_reason is null

union all

select
    {{ statement_keys() }},
    account_id,
    {{ as_text('null') }} as part,
    case when count(amount) = count(*) then round(sum(amount) * 100) / 100 end as amount,
    max(unit_size) as unit_size,
    filed_on,
    bool_or(is_complete) as is_complete,
    true as is_filed,
    source_file,
    min(source_row) as source_row,
    {{ text_list('source_cell') }} as source_cell
from {{ ref('int_filed_counted_lines') }}
group by {{ statement_keys() }}, account_id, filed_on, source_file

union all

select
    {{ statement_keys() }},
    account_id,
    part,
    {{ as_double('null') }} as amount,
    1 as unit_size,
    filed_on,
    false as is_complete,
    false as is_filed,
    {{ as_text('null') }} as source_file,
    cast(null as int) as source_row,
    {{ as_text('null') }} as source_cell
from {{ ref('int_doubts') }}
