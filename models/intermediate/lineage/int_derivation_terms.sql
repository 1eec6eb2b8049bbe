-- Each total, and each account that it may be derived from. `link` is how a statement's `derivations` lists the pair.

{{ config(materialized='ephemeral') }}

select distinct name || ':' || term as link, name as total, term as source, sign as factor
from {{ ref('int_formula_terms') }}
where kind = 'derived' and role = 'required'
