{{ rerun('int_line_versions', int_lines=ref('int_earlier_lines'), int_source_choices=ref('int_earlier_source_choices')) }}
