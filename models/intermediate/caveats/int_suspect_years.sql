-- The fiscal years of an account whose windows are worth taking apart. A tidy history has none.

with windows as (select * from {{ ref('int_flow_windows') }}),

signs as (
    select symbol, basis, month_index, shows_in as account, false as is_in_last_year
    from {{ ref('int_suspect_figures') }}
    where months > 0
    union all
    select symbol, basis, month_index, account, false as is_in_last_year from {{ ref('int_stale_pairs') }}
    union all
    select periods.symbol, periods.basis, periods.month_index, accounts.account, false as is_in_last_year
    from {{ ref('int_periods') }} as periods
    inner join {{ ref('int_filer_changes') }} as changes on periods.symbol = changes.symbol
    inner join {{ ref('accounts') }} as accounts on accounts.kind = 'flow'
    where periods.month_index - changes.month_index between -24 and 12
    {% for account in computed_flows() if account in rising_accounts() %}
        union all
        select symbol, basis, month_index, '{{ account }}' as account, false as is_in_last_year
        from windows
        where qtr_{{ account }} < 0
        union all
        select symbol, basis, month_index, '{{ account }}' as account, true as is_in_last_year
        from windows
        where ttm_{{ account }} < ytd_{{ account }}
    {% endfor %}
)

select distinct signs.symbol, signs.basis, signs.account, years.opens_after, years.closes
from signs
inner join {{ ref('int_periods') }} as periods on {{ same('signs', 'periods', 'symbol basis month_index') }}
inner join {{ ref('int_fiscal_years') }} as years
    on
        signs.symbol = years.symbol
        and periods.month_index - periods.elapsed = case when signs.is_in_last_year then years.closes else years.opens_after end
