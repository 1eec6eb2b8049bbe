with given as ({{ input_table('input_files') }})

select
    source_file,
    {{ as_text('sha256') }} as sha256,
    cast({{ try_number('size_bytes') }} as bigint) as size_bytes,
    cast({{ try_number('rows_read') }} as bigint) as rows_read
from given
