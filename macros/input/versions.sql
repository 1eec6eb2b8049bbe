{# Mechanics of a figure that was given more than once. #}

{# The version of an undated line: older than any dated one. #}
{% macro undated() -%} date '1900-01-01' {%- endmacro %}


{% macro figure_keys(alias=none) -%}
    {{ statement_keys(alias) }}, {{ alias ~ '.' if alias }}account_id
{%- endmacro %}


{% macro same_figure(left, right, more='') -%}
    {{ same(left, right, 'symbol basis month_index months account_id ' ~ more) }}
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


{#
    Whether int_balances or int_flows would derive a row's account on a statement that gives the accounts in `given`,
    a list between spaces. Terms with an absent-line rule are known on a complete statement.
#}
{% macro is_derivable(account, given, is_complete) -%}
    {%- set sources = {
        'total_equity': ['parent_equity non_controlling_interests', 'total_assets total_liabilities'],
        'parent_equity': ['total_equity non_controlling_interests', 'total_assets total_liabilities non_controlling_interests'],
        'net_profit': ['net_profit_parent net_profit_non_controlling'],
        'net_profit_parent': ['net_profit net_profit_non_controlling'],
        'ebit': ['profit_before_tax finance_costs'],
        'profit_before_tax': ['ebit finance_costs'],
        'total_revenue': ['revenue_from_operations other_income', 'interest_income fee_income other_operating_income'],
    } -%}
    {%- set zero_if_absent = chart_of_accounts() | rejectattr('when_absent', 'equalto', 'unknown') | map(attribute='account') | list -%}
    case {{ account }}
    {%- for total, ways in sources.items() %}
        when '{{ total }}' then
        {%- for way in ways %} (
            {%- for term in way.split() -%}
                (position(' {{ term }} ' in {{ given }}) > 0
                {%- if term in zero_if_absent %} or {{ is_complete }} and position(' ?{{ term }} ' in {{ given }}) = 0{% endif -%}
                ){{ ' and ' if not loop.last }}
            {%- endfor -%}
        ){{ ' or' if not loop.last }}
        {%- endfor %}
    {%- endfor %}
        else false
    end
{%- endmacro %}


{# An aggregate for is_derivable: a group's accounts between spaces, with a ? before one that is in doubt. #}
{% macro given_list(account, is_known) -%}
    ' ' || {{ text_list('case when ' ~ is_known ~ " then '' else '?' end || " ~ account, ' ') }} || ' '
{%- endmacro %}
