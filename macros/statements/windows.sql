{#
    The windows of docs/formulas.md. They run over rows with `symbol`, `basis` and `month_index`, one for each
    quarter, as int_periods has them. Filter rows only in a later step.
#}

{% macro lag_quarters(value, quarters) -%}
    lag({{ value }}, {{ quarters }}) over (partition by symbol, basis, month_index % 3 order by month_index)
{%- endmacro %}


{# Null, never an older period's value, if rows between are missing. #}
{% macro quarters_ago(value, quarters) -%}
    {%- if quarters == 0 -%}
        ({{ value }})
    {%- else -%}
        case
            when {{ thai_ratios.lag_quarters('month_index', quarters) }} = month_index - {{ 3 * quarters }}
                then {{ thai_ratios.lag_quarters(value, quarters) }}
        end
    {%- endif -%}
{%- endmacro %}


{% macro sum_of_quarters(value, quarters) -%}
    ({% for n in quarters %}{{ thai_ratios.quarters_ago(value, n) }}{{ ' + ' if not loop.last }}{% endfor %})
{%- endmacro %}


{% macro prev(value) -%} {{ thai_ratios.quarters_ago(value, 1) }} {%- endmacro %}

{% macro year_ago(value) -%} {{ thai_ratios.quarters_ago(value, 4) }} {%- endmacro %}

{# After a change of year end, the year to date a year ago may cover another number of months. #}
{% macro year_ago_to_date(value) -%}
    case when {{ thai_ratios.year_ago('elapsed') }} = elapsed then {{ thai_ratios.year_ago(value) }} end
{%- endmacro %}

{% macro avg(value) -%} {{ thai_ratios.as_double(thai_ratios.sum_of_quarters(value, [0, 4])) }} / 2 {%- endmacro %}


{% macro longest_year_allowed() -%} {{ return(24) }} {%- endmacro %}


{# How many quarters a year to date can reach back. Asked while the model compiles, so only a long year pays for more. #}
{% macro quarters_before_year_end() -%}
    {%- set years = ref('int_fiscal_years') -%}
    {%- set longest = run_query('select max(months) from ' ~ years).rows[0][0]
        if takes_shortcuts() and is_built(years) else none -%}
    {{ return(([longest or longest_year_allowed(), 12] | max | int - 1) // 3) }}
{%- endmacro %}


{#
    The forms of each window over a flow, in order: it takes the first that applies and whose terms are all known.
    A term is a sign, a reported figure or an earlier window, and how many months back it lies. `ttm_form` is int_periods'.
#}
{% macro flow_windows(quarters_in_reach=longest_year_allowed() // 3 - 1) -%}
    {%- set ytd, quarters_since = [{'name': 'reported', 'terms': [(1, 'cumulative', 0)]}], [] -%}
    {%- for back in range(3, 3 * quarters_in_reach + 1, 3) -%}
        {%- do quarters_since.append((1, 'three_months', back - 3)) -%}
        {%- do ytd.append({'name': 'ytd_from_quarter', 'elapsed_over': back, 'terms': quarters_since + [(1, 'cumulative', back)]}) -%}
    {%- endfor -%}
    {{ return({
        'ytd': ytd,
        'qtr': [
            {'name': 'reported', 'terms': [(1, 'three_months', 0)]},
            {'name': 'qtr_from_ytd', 'elapsed_over': 3, 'terms': [(1, 'ytd', 0), (-1, 'ytd', 3)]},
        ],
        'ttm': [
            {'name': 'reported', 'terms': [(1, 'twelve_months', 0)]},
            {'name': 'whole_year', 'ttm_form': 'ytd', 'terms': [(1, 'ytd', 0)]},
            {'name': 'ttm_from_ytd', 'ttm_form': 'cumulative', 'terms': [(1, 'ytd', 0), (1, 'ytd', 'last_year_end'), (-1, 'ytd', 12)]},
            {'name': 'ttm_from_quarters', 'terms': [(1, 'qtr', 0), (1, 'qtr', 3), (1, 'qtr', 6), (1, 'qtr', 9)]},
        ],
    }) }}
{%- endmacro %}


{# Two columns for each flow: <window>_<flow>, and <window>_<flow>_form, the number of the form that it took. #}
{% macro window_columns(window, forms, flows, per_share) -%}
    {%- set values, numbers = [], [] -%}
    {%- for form in forms[window] -%}
        {%- set sum, is_known = [], [] -%}
        {%- for sign, term, back in form.terms -%}
            {%- set column = back ~ '_' ~ term ~ '_FLOW' if back is string else lag_quarters(term ~ '_FLOW', back // 3) if back else term ~ '_FLOW' -%}
            {%- do sum.append((' - ' if sign < 0 else '' if loop.first else ' + ') ~ column) -%}
            {%- do is_known.append(column ~ ' is not null') -%}
        {%- endfor -%}
        {%- set applies = "ttm_form = '" ~ form.ttm_form ~ "'" if form.ttm_form else 'elapsed > ' ~ form.elapsed_over if form.elapsed_over -%}
        {%- do values.append('case when ' ~ applies ~ ' then ' ~ sum | join ~ ' end' if applies else sum | join) -%}
        {%- do numbers.append('when ' ~ ([applies] + is_known) | select | join(' and ') ~ ' then ' ~ loop.index) -%}
    {%- endfor -%}
    {%- set columns = as_baht('coalesce(' ~ values | join(', ') ~ ')') ~ ' as ' ~ window ~ '_FLOW,\n'
        ~ 'cast(case ' ~ numbers | join(' ') ~ ' end as smallint) as ' ~ window ~ '_FLOW_form' -%}
    {#- An amount for each share cannot be added or subtracted, so it takes only the form that is reported. -#}
    {%- set as_reported = values[0] ~ ' as ' ~ window ~ '_FLOW,\n'
        ~ 'cast(case ' ~ numbers[0] ~ ' end as smallint) as ' ~ window ~ '_FLOW_form' -%}
    {%- for flow in flows -%}
        {{ (as_reported if flow in per_share else columns) | replace('FLOW', flow) }}{{ ',\n' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}
