-- Each filing day's latest period, on every basis that has it.

{{ config(materialized='ephemeral') }}

select periods.*
from {{ ref('int_past_periods') }} as periods
inner join {{ ref('int_past_periods') }} as latest on {{ same('periods', 'latest', 'symbol month_index') }} and latest.is_latest
where periods.has_lines
