{# Mechanics of the rows that the history feeds to `rerun`. #}

{% macro keeps_history() -%}
    {{ 'false' if var('thai_ratios_no_history', false) | string | lower == 'true' else 'true' }}
{%- endmacro %}


{# The first day on which --as-of keeps a line. A doubt whose date could not be read is there on every day. #}
{% macro known_from(filed_on) -%}
    coalesce(nullif({{ filed_on }}, date '9999-12-31'), {{ undated() }})
{%- endmacro %}


{# Whether a day lies from a row's `known_from` up to, but not including, its `known_until`. #}
{% macro is_known_on(day, alias) -%}
    {{ day }} >= {{ alias }}.known_from and coalesce({{ day }} < {{ alias }}.known_until, true)
{%- endmacro %}


{# A relation's columns, with another value as its `symbol`. #}
{% macro under_symbol(symbol, relation, alias) -%}
    {{ symbol }} as symbol
    {%- for column in present_columns(relation) if column != 'symbol' %}, {{ alias }}.{{ column }}{% endfor %}
{%- endmacro %}


{# Each filing day's wide statements: today's row where the edition is the last, else the earlier edition's. #}
{% macro statements_of_each_day(today, earlier) -%}
    select {{ under_symbol('reached.day_id', today, 'statements') }}
    from {{ ref('int_past_statements') }} as reached
    inner join {{ today }} as statements on {{ same('reached', 'statements') }}
    where reached.is_last_edition
    union all
    select {{ under_symbol('reached.day_id', today, 'statements') }}
    from {{ ref('int_past_statements') }} as reached
    inner join {{ earlier }} as statements on reached.edition_id = cast(statements.symbol as bigint)
{%- endmacro %}
