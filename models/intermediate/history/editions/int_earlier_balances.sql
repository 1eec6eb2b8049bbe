{{ rerun(
    'int_balances',
    int_lines=ref('int_earlier_lines'),
    int_line_versions=ref('int_earlier_line_versions'),
    int_account_versions=ref('int_earlier_account_versions'),
    int_companies=ref('int_earlier_companies')
) }}
