-- Companies that were gained or lost, and the periods that the other companies gained or lost.

with periods as (select * from {{ ref('int_period_presence') }}),

companies as (
    select symbol, bool_or(is_there) as is_there, bool_or(was_there) as was_there, max(month_index) as month_index
    from periods
    group by symbol
)

select
    case when is_there then 'company_gained' else 'company_lost' end as kind,
    symbol,
    month_index,
    {{ message('company_gained', only_if='is_there', symbol='symbol', day=month_end('month_index')) }}
    || {{ message('company_lost', only_if='was_there', symbol='symbol', day=month_end('month_index')) }} as detail
from companies
where is_there != was_there
union all
select
    case when is_there then 'period_gained' else 'period_lost' end as kind,
    symbol,
    month_index,
    {{ message('period_gained', only_if='is_there', symbol='symbol', basis='basis', day=month_end('month_index')) }}
    || {{ message('period_lost', only_if='was_there', symbol='symbol', basis='basis', day=month_end('month_index')) }} as detail
from periods
where
    is_there != was_there
    and symbol in (select companies.symbol from companies where companies.is_there and companies.was_there)
