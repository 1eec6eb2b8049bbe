-- A covenant has the caveats of its SEC ratio, or of its own formula.

select distinct
    caveats.symbol,
    caveats.basis,
    caveats.period_end,
    covenants.name,
    caveats.caveat,
    caveats.account,
    caveats.message,
    caveats.message_th
from {{ ref('int_caveats') }} as caveats
inner join {{ ref('int_covenants') }} as covenants
    on
        caveats.symbol = covenants.symbol
        and caveats.rulebook = case when covenants.ratio is null then 'own' else 'sec' end
        and caveats.name = coalesce(covenants.ratio, {{ covenant_name('covenants.own_formula') }})
where covenants.problem is null
