-- A filer's name that differs from the one in the symbol's filing before.

select {{ finding(
    "'filer_changed'",
    message('filer_changed', old=quoted('earlier_filer'), new=quoted('filer')),
    month='month_index'
) }}
from {{ ref('int_filer_changes') }}
