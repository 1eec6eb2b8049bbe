{{ config(materialized='view') }}

{{ rerun(
    'int_measures',
    int_periods=ref('int_past_periods'),
    int_flow_windows=ref('int_past_flow_windows'),
    int_balances=ref('int_past_balances')
) }}
