-- The lines of each edition but the last, which today's models have settled already. Each edition passes for a company.

{{ config(materialized='view') }}

select {{ under_symbol('editions.edition_id', ref('int_lines'), 'all_lines') }}
from {{ ref('int_lines') }} as all_lines
inner join {{ ref('int_editions') }} as editions on {{ same('all_lines', 'editions') }}
where editions.known_until is not null and {{ known_from('all_lines.filed_on') }} <= editions.known_from
