{{ config(materialized='ephemeral') }}

select editions.edition_id as symbol, companies.statement_type
from {{ ref('int_editions') }} as editions
inner join {{ ref('int_companies') }} as companies on editions.symbol = companies.symbol
