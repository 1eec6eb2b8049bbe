select
    missing.account,
    coalesce(accounts.name_th, terms.name_th) as name_th,
    coalesce(accounts.name_en, terms.name_en) as name_en,
    count(*) as values_lost,
    count(case when missing.is_latest then 1 end) as latest_values_lost,
    count(distinct missing.symbol) as companies
from {{ ref('missing_inputs') }} as missing
left join {{ ref('accounts') }} as accounts on missing.account = accounts.account
left join {{ ref('term_names') }} as terms on missing.account = terms.term
where missing.rulebook in ('efin', 'set', 'sec')
group by 1, 2, 3
