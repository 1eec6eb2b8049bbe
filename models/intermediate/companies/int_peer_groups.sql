-- Each company once for each way of grouping peers. mai has industries but no sectors.

{{ config(materialized='ephemeral') }}

with companies as (select * from {{ ref('int_companies') }})

select symbol, statement_type, 'sector' as peer_scope, coalesce(sector, industry) as peer_group from companies
union all
select symbol, statement_type, 'market' as peer_scope, market as peer_group from companies
union all
select symbol, statement_type, 'all' as peer_scope, 'all' as peer_group from companies
