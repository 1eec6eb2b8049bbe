-- The warnings that name a statement. Stored, so that the engine knows how few they are when it looks up their lines.

{{ config(materialized='table') }}

{% for check in ['check_totals', 'check_caveats', 'check_unplaced_flows'] %}
    select * from {{ ref(check) }}
    union all
{% endfor %}
select kind, {{ statement_keys() }}, {{ as_text('null') }} as account, detail from {{ ref('check_periods') }}
