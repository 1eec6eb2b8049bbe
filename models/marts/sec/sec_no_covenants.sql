-- The companies that declared, by a covenant named `none`, that they have no ratio covenants.

{{ config(materialized='table') }}

select distinct declared.symbol
from {{ ref('stg_covenants') }} as declared
inner join {{ ref('int_companies') }} as companies on declared.symbol = companies.symbol
left join {{ ref('int_covenants') }} as covenants on declared.symbol = covenants.symbol
where declared.declares_none and covenants.symbol is null
