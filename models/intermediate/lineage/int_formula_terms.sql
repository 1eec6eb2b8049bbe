-- Each formula, parsed once into a row for each of its terms. A formula that cannot be parsed fails here, by name.

{% set measures = {'market_cap': ('market_cap', 'market_cap')} %}
{% for row in chart_of_accounts() %}
    {% do measures.update({row.account: ('figure', row.account)}) %}
    {% for window in flow_windows() if row.kind == 'flow' %}
        {% do measures.update({window ~ '_' ~ row.account: ('flow_window', row.account)}) %}
    {% endfor %}
{% endfor %}

{# Only a build is sure to have the seeds. Without them, only the grammar is checked. #}
{% set has_accounts = execute and flags.WHICH in ('build', 'run') %}
{% set rows = [] %}
{% for rulebook in rulebooks() %}
    {% set formulas = formulas_of(rulebook) %}
    {# SET's amounts are named after their terms, which come first. #}
    {% set named = {} %}
    {% for formula in formulas if formula.kind != 'derived' %}
        {% do named.setdefault(formula.name, formula) %}
    {% endfor %}

    {% for formula in formulas %}
        {% for word in modules.re.findall('\\w+', formula.zero_if or '') if word in measures or word in named %}
            {% if word not in modules.re.findall('\\w+', formula.variants | map(attribute='formula') | join(' ')) %}
                {% do formula_error(formula.name, formula.zero_if, word ~ ' is none of its terms') %}
            {% endif %}
        {% endfor %}
        {% for variant in formula.variants %}
            {% set first = first_choice_of(variant.formula) if formula.kind != 'derived' %}
            {% if has_accounts and first and first not in measures %}
                {% do formula_error(formula.name, variant.formula, 'a first choice must be one account') %}
            {% endif %}
            {% for term in formula.get('terms') or parse_formula(formula.name, variant.formula, formula.divides) %}
                {% if term.role == 'optional' and formula.kind != 'term' %}
                    {% do formula_error(formula.name, variant.formula, 'if_known belongs in a term') %}
                {% endif %}
                {% set kind, account = (named[term.term].kind, none) if term.term in named else measures.get(term.term, (none, none)) %}
                {% do formula_error(formula.name, variant.formula, term.term ~ ' is no account or term') if has_accounts and not kind %}
                {% do rows.append([
                    rulebook, formula.kind, formula.name, variant.types | join(' '), term.choice or 1, loop.index,
                    term.side, term.sign or 1, term.term, kind, account, term.months_back or 0, term.role or 'required',
                    term.only_if, term.unless_known or (first if term.choice == 2)
                ]) %}
            {% endfor %}
        {% endfor %}
    {% endfor %}
{% endfor %}

with built_in as (
    {{ literal_rows(
        [
            'rulebook', 'kind', 'name', 'statement_types', 'choice', 'place', 'side', 'sign', 'term', 'term_kind', 'account',
            'months_back', 'role', 'only_if', 'unless_known'
        ],
        rows[:2] if var('_thai_ratios_is_linting', false) else rows, numbers=['choice', 'place', 'sign', 'months_back']
    ) }}
),

own as (select * from {{ ref('int_own_formulas') }}),

own_windows as (
    select distinct term, measure, measure_kind, account, months_back, is_average from own where term != measure
),

own_terms as (
    select
        'ratio' as kind, name, statement_types,
        place + case when side = 'denominator' then 10000 else 0 end as place,
        case when has_denominator then side end as side, sign, term,
        case when term = measure then measure_kind else 'window' end as term_kind,
        case when term = measure then account end as account, 0 as months_back
    from own
    {% for months, condition in [(0, 'true'), (12, 'is_average')] %}
        union all
        select
            'window' as kind, term as name, '{{ statement_types() | join(' ') }}' as statement_types, {{ loop.index }} as place,
            {{ as_text('null') }} as side, 1 as sign, measure as term, measure_kind as term_kind,
            account, months_back + {{ months }} as months_back
        from own_windows
        where {{ condition }}
    {% endfor %}
)

select * from built_in
union all
select
    'own' as rulebook, kind, name, statement_types, 1 as choice, place, side, sign, term, term_kind, account, months_back,
    'required' as role, {{ as_text('null') }} as only_if, {{ as_text('null') }} as unless_known
from own_terms
union all
-- Users' own formulas have the common rulebook's sums.
select
    'own' as rulebook, kind, name, statement_types, choice, place, side, sign, term, term_kind, account, months_back,
    role, only_if, unless_known
from built_in
where rulebook = 'common' and kind in ('term', 'derived') and exists (select 1 from own)
