select *
from {{ ref('input_files') }}
where rows_read != rows_used + rows_superseded + rows_unused + rows_after_as_of + rows_in_finding
