-- Each filing day with the edition of every statement that was known on it.

{{ config(materialized='ephemeral') }}

select days.day_id, editions.*
from {{ ref('int_filing_days') }} as days
inner join {{ ref('int_editions') }} as editions on days.symbol = editions.symbol and {{ is_known_on('days.known_from', 'editions') }}
