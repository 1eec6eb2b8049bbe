-- Each known ratio that rests on a suspect input, once for each cause. The terms that covenants and today's valuation
-- are made of are here too. `is_published` is false for those, and for a ratio that the company's family does not show.

{% set terms = {'efin': ['ttm_earnings', 'book'], 'sec': ['ibd', 'ttm_ebitda']} %}
{% set is_needed = has_rows(ref('int_suspect_inputs')) %}
{% set rows = [] %}
{% for rulebook in rulebooks() if is_needed == 'true' %}
    {% do rows.extend(reach_of(rulebook, terms.get(rulebook, []))) %}
{% endfor %}
{% set conditions = rows | map(attribute=5) | select('in', first_choices()) | unique | list %}

with reach as (
    {{ literal_rows(['rulebook', 'name', 'input', 'statement_types', 'quarters_back', 'unless_known'], rows) }}
),

reached as (
    select
        inputs.symbol,
        inputs.basis,
        inputs.month_index + 3 * cast(nullif(reach.quarters_back, '') as int) as month_index,
        reach.rulebook,
        reach.name,
        reach.unless_known,
        inputs.account,
        inputs.caveat,
        inputs.message
    from {{ ref('int_suspect_inputs') }} as inputs
    inner join reach on inputs.input = reach.input
    inner join {{ ref('int_companies') }} as companies on inputs.symbol = companies.symbol
    where {{ is_needed }} and {{ lists('reach.statement_types', 'companies.statement_type') }}
),

causes as (
    select
        reached.symbol,
        reached.basis,
        reached.month_index,
        reached.rulebook,
        reached.name,
        -- A sum that fails puts several accounts in doubt, for one cause.
        min({{ sortable('reached.account') }}) as account,
        reached.caveat,
        reached.message
    from {{ ref('int_measures') }} as measures
    inner join reached on {{ same('measures', 'reached', 'symbol basis month_index') }}
    where reached.unless_known = '' or {{ column_named('reached.unless_known', conditions, 'measures.') }} is null
    group by reached.symbol, reached.basis, reached.month_index, reached.rulebook, reached.name, reached.caveat, reached.message
)

{% for rulebook in rulebooks() %}
    {% set names = named_ratios(rulebook) | map(attribute='ratio') | list %}
    {% set term_names = "'" ~ terms.get(rulebook, []) | join("', '") ~ "'" %}
    select
        causes.*,
        ratios.period_end,
        ratios.family,
        coalesce({{ lists('ratio_names.families', 'ratios.family') }}, false) as is_published
    from {{ ref('int_' ~ rulebook ~ '_ratios') }} as ratios
    inner join causes on {{ same('ratios', 'causes', 'symbol basis month_index') }} and causes.rulebook = '{{ rulebook }}'
    left join {{ ref('ratio_names') }} as ratio_names
        on causes.rulebook = ratio_names.rulebook and causes.name = ratio_names.ratio
    where
        causes.name in ({{ term_names }})
        or {{ column_named('causes.name', names, 'ratios.') }} is not null
    {% if not loop.last %}
        union all
    {% endif %}
{% endfor %}
