{# Each company once for each way of grouping peers. mai has industries but no sectors. #}
{% macro peer_memberships() -%}
    {%- for scope, peer_group in [('sector', 'coalesce(sector, industry)'), ('market', 'market'), ('all', "'all'")] %}
    select symbol, statement_type, '{{ scope }}' as peer_scope, {{ peer_group }} as peer_group
    from {{ ref('int_companies') }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}
