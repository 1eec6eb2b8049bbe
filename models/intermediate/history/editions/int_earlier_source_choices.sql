{{ rerun('int_source_choices', int_lines=ref('int_earlier_lines'), int_companies=ref('int_earlier_companies')) }}
