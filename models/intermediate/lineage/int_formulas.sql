-- Every formula as its model registered it or its user wrote it, for the catalogue and `explain`.
-- depends_on: {{ ref('int_efin_ratios') }}, {{ ref('int_set_ratios') }}, {{ ref('int_sec_ratios') }}, {{ ref('int_common_ratios') }}

{# `prev_ttm_earnings` is read as `prev(ttm(earnings))`. #}
{% set window = modules.re.compile('\\b(?:sec_)?(ytd|qtr|ttm|avg|prev|year_ago|last_four|previous_four|separate)_([a-z0-9_]+)') %}
{% set brackets = '\\1(\\2)' %}
{% set rows = [] %}
{% for rulebook in rulebooks() %}
    {% for formula in formulas_of(rulebook) %}
        {% for variant in formula.variants %}
            {% do rows.append([
                rulebook, formula.kind, formula.name, variant.types | join(' '), variant.formula | replace("'", ''),
                window.sub(brackets, window.sub(brackets, formula.name)),
                window.sub(brackets, window.sub(brackets, variant.formula)) | replace("'", ''),
                formula.get('positive_denominator', false) | lower
            ]) %}
        {% endfor %}
    {% endfor %}
{% endfor %}

with built_in as (
    {{ literal_rows([
        'rulebook', 'kind', 'name', 'statement_types', 'formula', 'readable_name', 'readable_formula',
        'needs_positive_denominator'
    ], rows) }}
),

own as (
    select
        *,
        case
            when row_number() over in_order > 1 then case when sign < 0 then ' - ' else ' + ' end
            when sign < 0 then '-'
            else ''
        end
        || case when factor = 1 then '' else trim(trailing '.' from trim(trailing '0' from {{ as_text('factor') }})) || ' * ' end as lead_in
    from {{ ref('int_own_formulas') }}
    window in_order as (partition by name, statement_types, side order by place)
),

own_sides as (
    select
        name,
        statement_types,
        side,
        case when has_denominator and (count(*) > 1 or max(lead_in) != '') then '(_)' else '_' end
        || case when side = 'numerator' and is_pct then ' * 100' else '' end as frame,
        {{ joined_text('lead_in || term', 'place') }} as formula,
        {{ joined_text('lead_in || readable_term', 'place') }} as readable_formula
    from own
    group by name, statement_types, side, has_denominator, is_pct
)

select * from built_in
union all
select
    'own' as rulebook, 'ratio' as kind, name, statement_types,
    {% for column in ['formula', 'readable_formula'] -%}
        concat_ws(
            ' / ',
            max(case when side = 'numerator' then replace(frame, '_', {{ column }}) end),
            max(case when side = 'denominator' then replace(frame, '_', {{ column }}) end)
        ) as {{ column }},
        {{ 'name as readable_name,' if loop.first }}
    {% endfor -%}
    'false' as needs_positive_denominator
from own_sides
group by name, statement_types
union all
select distinct
    'own' as rulebook, 'window' as kind, term as name, '{{ statement_types() | join(' ') }}' as statement_types,
    substr(term, case when is_average then 5 when term like 'prev%' then 6 else 10 end) as formula,
    readable_term as readable_name, readable_term as readable_formula, 'false' as needs_positive_denominator
from own
where term != measure
union all
select 'own' as rulebook, kind, name, statement_types, formula, readable_name, readable_formula, needs_positive_denominator
from built_in
where rulebook = 'common' and kind in ('term', 'derived') and exists (select 1 from own)
