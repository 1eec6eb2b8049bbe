select distinct borrower as symbol, 'general' as statement_type, {{ as_text('Bangkok') }} as branch
from {{ ref('ledger') }}
