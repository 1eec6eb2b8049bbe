select symbol, basis, period_end, rulebook, family, name as ratio, caveat, account, message, message_th
from {{ ref('int_caveats') }}
where is_published
