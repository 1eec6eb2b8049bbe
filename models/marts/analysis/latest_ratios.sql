select symbol, basis, period_end, rulebook, family, ratio, value, {{ status_name('status_code') }} as status
from {{ ref('int_ratio_values') }}
where is_latest
