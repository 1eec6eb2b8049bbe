{{ rerun(
    'int_flow_windows',
    int_periods=ref('int_past_periods'),
    int_flows=ref('int_past_flows'),
    int_fiscal_years=ref('int_past_fiscal_years')
) }}
