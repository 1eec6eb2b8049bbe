{# Mechanics of a figure that was given more than once. #}

{# The version of an undated line: older than any dated one. #}
{% macro undated() -%} date '1900-01-01' {%- endmacro %}


{% macro figure_keys(alias=none) -%}
    {{ statement_keys(alias) }}, {{ alias ~ '.' if alias }}account_id
{%- endmacro %}


{% macro same_figure(left, right, more='') -%}
    {{ same(left, right, 'symbol basis month_index months account_id ' ~ more) }}
{%- endmacro %}


{# Whether a row's `version` outlasts its last complete statement. Under --first-reported, a later one takes nothing away. #}
{% macro outlasts(complete_on) -%}
    ({{ keeps_first_reported() }} or version >= coalesce({{ complete_on }}, version))
{%- endmacro %}


{# Whether two amounts differ by less than two steps of a unit. Thousands are printed whole, and millions to two places. #}
{% macro within_rounding(one, other, unit_size) -%}
    coalesce(abs({{ one }} - {{ other }}) < case {{ unit_size }} when 1000000 then 20000 when 1000 then 2000 else 0.005 end, false)
{%- endmacro %}


{# Over the window `earlier`, the last value that is not null. PostgreSQL has no `ignore nulls`. #}
{% macro last_known(value, earlier) -%}
    {%- if target.type == 'postgres' -%}
        (array_remove(array_agg({{ value }}) over {{ earlier }}, null))[count({{ value }}) over {{ earlier }}]
    {%- elif target.type == 'duckdb' -%}
        last_value({{ value }} ignore nulls) over {{ earlier }}
    {%- else -%}
        last_value({{ value }}, true) over {{ earlier }}
    {%- endif -%}
{%- endmacro %}


{#
    The unit of the amount that is kept: a finer one's, where this amount only repeats it. The row has `last_in_baht`
    and `last_in_finer`, the figure's last earlier amounts in baht, and in baht or thousands.
#}
{% macro kept_unit(amount, unit_size) -%}
    case
        when {{ unit_size }} = 1000 and {{ within_rounding(amount, 'last_in_baht', 1000) }} then 1
        when {{ unit_size }} = 1000000 and {{ within_rounding(amount, 'last_in_finer', 1000000) }}
            then case when {{ within_rounding('last_in_finer', 'last_in_baht', 1000) }} then 1 else 1000 end
        else {{ unit_size }}
    end
{%- endmacro %}


{# What goes with the unit that is kept: the row's own value, or that of its last amount in baht or in thousands. #}
{% macro of_kept_unit(kept_unit, unit_size, own, in_baht='last_in_baht', in_finer='last_in_finer') -%}
    case {{ kept_unit }} when {{ unit_size }} then {{ own }} when 1 then {{ in_baht }} else {{ in_finer }} end
{%- endmacro %}
