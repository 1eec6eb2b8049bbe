-- Each bond's own formula, with a row for each of its terms. It takes a flow for the trailing twelve months.

{{ config(materialized='view') }}

with covenants as (select * from {{ ref('int_covenants') }} where problem is null and ratio is null),

sums as (
    select symbol, own_formula, 'numerator' as side, numerator as text_of_sum from covenants
    union distinct
    select symbol, own_formula, 'denominator' as side, denominator as text_of_sum from covenants
),

listed as (select *, replace(replace(text_of_sum, ' ', ''), '-', '+-') as names_list from sums),

places as (
    select *, {{ each_number('1', "length(names_list) - length(replace(names_list, '+', '')) + 1") }} as place from listed
),

signed as (select *, split_part(names_list, '+', place) as signed_name from places),

flows as (
    select account as name from {{ ref('accounts') }} where kind = 'flow'
    union distinct
    select substr(name, 5) as name from {{ ref('int_formula_terms') }} where rulebook = 'sec' and substr(name, 1, 4) = 'ttm_'
)

select
    signed.symbol,
    signed.own_formula as formula,
    signed.side,
    signed.place,
    case when signed.signed_name like '-%' then -1 else 1 end as sign,
    coalesce('ttm_' || flows.name, replace(signed.signed_name, '-', '')) as term
from signed
left join flows on replace(signed.signed_name, '-', '') = flows.name
where signed.signed_name != ''
