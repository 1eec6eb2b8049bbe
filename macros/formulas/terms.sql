{# Terms: the named sums and windows that ratios are built from. Keywords give a statement type its own formula. #}

{% macro term(name, default) -%}
    {%- set variants = by_statement_type(dict(kwargs, default=default)) -%}
    {%- do register_formula('term', name, {'variants': variants}) -%}
    {{ term_sql(variants) }} as {{ name }}
{%- endmacro %}


{# In a formula, `if_known(x)` counts an unknown x as 0, unless a line of it was skipped or not understood. #}
{% macro term_sql(variants) -%}
    {%- set if_known = 'coalesce(\\1\\2, ' ~ unless_doubted('\\2', '0') ~ ')' -%}
    {{ typed_sum(modules.re.sub('if_known\\(((?:ytd_)?)(\\w+)\\)', if_known, variant_sql(variants))) }}
{%- endmacro %}


{# Another rulebook's sums, by the formulas that its model registered. #}
{% macro borrowed_from(rulebook) -%}
    {%- for name in varargs -%}
        {%- do register_formula('borrowed', name, {'rulebook': rulebook}) -%}
        {%- for term in terms_named(rulebook, name) -%}
            {{ term_sql(term.variants) }} as {{ term.name }}{{ ',\n' if not loop.last }}
        {%- endfor -%}
        {{ ',\n' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{% macro in_window(window, formula) -%}
    {{ return(modules.re.sub('([a-z]\\w*)', window ~ '_\\1', formula)) }}
{%- endmacro %}


{# A sum of flows. A window over a sum is the sum of the windows, so this gives ytd_<name>, qtr_<name> and ttm_<name>. #}
{% macro flow(name, default) -%}
    {%- for window in ['ytd', 'qtr', 'ttm'] -%}
        {%- set formulas = {} -%}
        {%- for type, formula in kwargs.items() -%}
            {%- do formulas.update({type: in_window(window, formula)}) -%}
        {%- endfor -%}
        {{ term(window ~ '_' ~ name, in_window(window, default), **formulas) }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# A sum in which the `required` accounts must be known, and the others count where they are. #}
{% macro sum_of(accounts, required=[]) -%}
    {%- for account in accounts -%}
        {{ account if account in required else 'if_known(' ~ account ~ ')' }}{{ ' + ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# Columns named <window>_<term>, each a window over an earlier column. #}
{% macro windows() -%}
    {%- set quarters_of = {
        'avg': [0, 4], 'prev': [1], 'year_ago': [4], 'last_four': [0, 1, 2, 3], 'previous_four': [1, 2, 3, 4]
    } -%}
    {%- for name in varargs -%}
        {%- set window, base = modules.re.match('(' ~ quarters_of | join('|') ~ ')_(.+)', name).groups() -%}
        {%- set terms = [] -%}
        {%- for quarters in quarters_of[window] -%}
            {%- do terms.append({'term': base, 'months_back': 3 * quarters}) -%}
        {%- endfor -%}
        {%- do register_formula('window', name, {'variants': by_statement_type({'default': base}), 'terms': terms}) -%}
        {{ year_ago_to_date(base) if name.startswith('year_ago_ytd_') else avg(base) if window == 'avg'
            else typed_sum(sum_of_quarters(base, quarters_of[window])) if terms | length > 1
            else sum_of_quarters(base, quarters_of[window]) }} as {{ name }}
        {{- ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{# Columns named separate_<account>, read from the row that is joined as `separate`. #}
{% macro from_separate_statements() -%}
    {%- for account in varargs -%}
        {%- do register_formula('separate', 'separate_' ~ account, {'variants': by_statement_type({'default': account})}) -%}
        separate.{{ account }} as separate_{{ account }}{{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}


{#
    The SEC's fallback for an issuer with no statements a year earlier. A column named sec_<x> is <x> where that
    is known; a ratio that needed more is flagged.
#}
{% macro sec_ttm(name, formula=none) -%}
    {%- set terms = [{'term': 'ttm_' ~ name}] -%}
    {%- for flow in parse_formula(name, formula or name) -%}
        {%- do terms.append(dict(flow, choice=2, term='ytd_' ~ flow.term, unless_known='ttm_' ~ flow.term)) -%}
    {%- endfor -%}
    {%- do register_formula('annualised', 'sec_ttm_' ~ name, {'variants': by_statement_type({'default': 'ttm_' ~ name}), 'terms': terms}) -%}
    {#- Dividing last keeps the sum exact. -#}
    {%- set scaled = modules.re.sub('([a-z]\\w*)', 'coalesce(ttm_\\1 * elapsed, ytd_\\1 * 12)', formula or name) -%}
    {{ flow(name, formula) ~ ',' if formula }}
    coalesce(
        {{ as_double(in_window('ttm', formula or name)) }},
        case when lacks_year_ago then {{ as_double(scaled) }} / elapsed end
    ) as sec_ttm_{{ name }}
{%- endmacro %}


{% macro sec_avg(name) -%}
    {%- do register_formula('closing', 'sec_avg_' ~ name, {
        'variants': by_statement_type({'default': 'avg_' ~ name}), 'terms': [{'term': 'avg_' ~ name}, {'choice': 2, 'term': name}]
    }) -%}
    {{ windows('avg_' ~ name) }},
    coalesce({{ avg(name) }}, case when lacks_year_ago then {{ as_double(name) }} end) as sec_avg_{{ name }}
{%- endmacro %}
