{# Each macro here writes two columns: <name>, and <name>_status as a code. #}

{# In order: a value takes the first that holds. The three kinds of missing input let coverage blame the right side. #}
{% macro status_code(status) -%}
    {{ return({
        'missing_both': 1, 'missing_numerator': 2, 'missing_denominator': 3, 'zero_denominator': 4,
        'not_meaningful': 5, 'negative_denominator': 6, 'latest_period_only': 7, 'ok': 8
    }[status]) }}
{%- endmacro %}


{% macro status_name(code) -%}
    case
        when {{ code }} <= {{ thai_ratios.status_code('missing_denominator') }} then 'missing_input'
        {%- for status in ['zero_denominator', 'not_meaningful', 'negative_denominator', 'latest_period_only', 'ok'] %}
        when {{ code }} = {{ thai_ratios.status_code(status) }} then '{{ status }}'
        {%- endfor %}
    end
{%- endmacro %}


{#
    The one division. A name with `_pct` in it is multiplied by 100.
      positive_denominator  a negative denominator gives null
      parts                 the ratios that this one divides: it takes on their statuses
      reported              a column that wins over the division where it is known
      only_for              the one statement type that has this ratio: it is 0 for the others
      zero_if               a condition on its own terms, under which it is 0
      times                 another factor than 100
#}
{% macro ratio(
    name, numerator, denominator, positive_denominator=false, parts=[], reported=none, only_for=none, zero_if=none,
    times=none
) -%}
    {%- set code = thai_ratios.status_code -%}
    {%- set top = '(' ~ numerator ~ ')' if modules.re.search('[-+ ]', numerator) else numerator -%}
    {%- set bottom = '(' ~ denominator ~ ')' if modules.re.search('[-+ ]', denominator) else denominator -%}
    {%- set factor = times or (100 if '_pct' in name else none) -%}
    {%- set scale = ' * ' ~ factor if factor else '' -%}
    {%- set zero_if = "statement_type != '" ~ only_for ~ "'" if only_for else zero_if -%}
    {%- set given = (reported ~ ' is not null', reported) if reported else (zero_if, '0') if zero_if else none -%}
    {%- set plain_terms = modules.re.findall('\\bsec_((?:ttm|avg)_\\w+)', top ~ ' ' ~ bottom) -%}
    {%- set kept = 'case when ' ~ plain_terms | join(' is null or ') ~ ' is null then ' ~ code('latest_period_only')
        ~ ' else ' ~ code('ok') ~ ' end' if plain_terms else code('ok') -%}
    {%- if not execute -%}
        {%- set division = top ~ scale ~ ' / ' ~ bottom -%}
        {%- set formula = 'coalesce(' ~ reported ~ ', ' ~ division ~ ')' if reported else division -%}
        {%- do thai_ratios.register_formula('ratio', name, {
            'variants': thai_ratios.by_statement_type({'default': '0', only_for: formula} if only_for else {'default': formula}),
            'positive_denominator': positive_denominator, 'divides': true, 'zero_if': zero_if or ''
        }) -%}
    {%- endif -%}
    case
        {%- if given %}
        when {{ given[0] }} then {{ thai_ratios.as_double(given[1]) }}
        {%- endif %}
        {#- Adding 0 turns a negative zero into 0. #}
        when {{ bottom }} {{ '>' if positive_denominator else '!=' }} 0
            then {{ thai_ratios.as_double(top) }}{{ scale }} / {{ thai_ratios.as_double(bottom) }} + 0
    end as {{ name }},
    cast(least({% for part in parts %}{{ part }}_status, {% endfor %}case
        {%- if given %}
        when {{ given[0] }} then {{ kept }}
        {%- endif %}
        {%- if denominator not in parts %}
        when {{ bottom }} is null
            then case when {{ top }} is null then {{ code('missing_both') }} else {{ code('missing_denominator') }} end
        {%- endif %}
        when {{ top }} is null then {{ code('ok' if numerator in parts else 'missing_numerator') }}
        when {{ bottom }} = 0 then {{ code('zero_denominator') }}
        when {{ bottom }} < 0 then {{ code('not_meaningful' if positive_denominator else 'negative_denominator') }}
        else {{ kept }}
    end, {{ code('ok') }}) as smallint) as {{ name }}_status
{%- endmacro %}


{# 365 / turnover, but 0 where there is no balance to turn over. #}
{% macro days(name, balance, flow) -%}
    {{ thai_ratios.ratio(name, balance, flow, times=365, zero_if=balance ~ ' = 0 and ' ~ flow ~ ' is not null') }}
{%- endmacro %}


{# A figure with no division of its own: an amount, a reported percentage, or a sum of other ratios (`parts`). #}
{% macro figure(name, formula, parts=[]) -%}
    {%- set code = thai_ratios.status_code -%}
    {%- do thai_ratios.register_formula('ratio', name, {'variants': thai_ratios.by_statement_type({'default': formula})}) -%}
    {{ thai_ratios.as_double(formula) }} as {{ name }},
    cast(
        {%- if parts -%}
            least({{ parts | join('_status, ') }}_status)
        {%- else -%}
            case when {{ formula }} is null then {{ code('missing_numerator') }} else {{ code('ok') }} end
        {%- endif %} as smallint) as {{ name }}_status
{%- endmacro %}


{% macro period_columns() -%}
    symbol, basis, period_end, fiscal_year, fiscal_quarter, is_year_end
{%- endmacro %}


{# What every row of a rulebook's model starts with. #}
{% macro rulebook_columns(family) -%}
    {{ thai_ratios.period_columns() }}, month_index, is_latest, is_preferred, {{ family }} as family
{%- endmacro %}
