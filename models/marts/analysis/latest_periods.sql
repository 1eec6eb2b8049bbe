select {{ period_columns() }} from {{ ref('int_periods') }} where is_latest
