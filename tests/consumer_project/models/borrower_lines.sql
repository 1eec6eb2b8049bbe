select
    ledger.borrower as symbol,
    ledger.closed_on as period_end,
    ledger.months,
    accounts.account,
    ledger.million_baht as amount,
    'million' as unit
from {{ ref('ledger') }} as ledger
inner join {{ ref('accounts') }} as accounts on ledger.ledger_code = accounts.ledger_code
