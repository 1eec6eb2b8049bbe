-- A covenant has the caveats of its SEC ratio, or of the terms of its own formula.

with covenants as (select * from {{ ref('int_covenants') }} where problem is null),

needs as (
    select symbol, name, ratio as needed from covenants where ratio is not null
    union distinct
    select covenants.symbol, covenants.name, terms.term as needed
    from covenants
    inner join {{ ref('int_covenant_terms') }} as terms on covenants.symbol = terms.symbol and covenants.own_formula = terms.formula
),

suspects as (
    select symbol, basis, period_end, name, caveat, account, message, message_th from {{ ref('int_caveats') }} where rulebook = 'sec'
    union all
    select symbol, basis, {{ month_end('month_index') }} as period_end, input as name, caveat, account, message, message_th
    from {{ ref('int_suspect_inputs') }}
)

select
    valued.symbol,
    valued.basis,
    valued.period_end,
    valued.name,
    suspects.caveat,
    min({{ sortable('suspects.account') }}) as account,
    suspects.message,
    suspects.message_th
from {{ ref('sec_covenants') }} as valued
inner join needs on {{ same('valued', 'needs', 'symbol name') }}
inner join suspects on {{ same('valued', 'suspects', 'symbol basis period_end') }} and needs.needed = suspects.name
where valued.value is not null
group by valued.symbol, valued.basis, valued.period_end, valued.name, suspects.caveat, suspects.message, suspects.message_th
