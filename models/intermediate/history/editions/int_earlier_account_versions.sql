{{ rerun('int_account_versions', int_line_versions=ref('int_earlier_line_versions'), int_companies=ref('int_earlier_companies')) }}
