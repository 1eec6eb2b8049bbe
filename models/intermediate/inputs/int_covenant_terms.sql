-- Each sum in a bond's own formula, as a signed list of known names.

{{ config(materialized='ephemeral') }}

with covenants as (select * from {{ ref('int_covenants') }} where problem is null and ratio is null),

sums as (
    select symbol, numerator as formula from covenants
    union distinct
    select symbol, denominator as formula from covenants
),

listed as (
    select symbol, formula, replace(replace(formula, ' ', ''), '-', '+-') as names_list from sums
),

positions as (
    select
        symbol,
        formula,
        names_list,
        {{ each_number('1', "length(names_list) - length(replace(names_list, '+', '')) + 1") }} as place
    from listed
)

select
    symbol,
    formula,
    replace(split_part(names_list, '+', place), '-', '') as name,
    case when split_part(names_list, '+', place) like '-%' then -1 else 1 end as factor
from positions
where split_part(names_list, '+', place) != ''
