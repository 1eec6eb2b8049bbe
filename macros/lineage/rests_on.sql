{# The two joins that say what a value rests on. Caveats run them on the suspect figures, and ratio_inputs on all. #}

{#
    The reported figures that each window added or subtracted, by the form that it recorded. One that cancels out is not
    listed. `scope` has a row for each symbol, basis, account, month_index and elapsed to look at.
#}
{% macro window_figures(scope) -%}
    {%- set windows = flow_windows() | list -%}
    {%- set flows = flow_accounts() | map(attribute='account') | list or ['net_profit'] -%}
    with forms_taken as (
        select
            {%- for window in windows %}
            {{ column_named('scope.account', flows, 'windows.' ~ window ~ '_', '_form') }} as {{ window }}_form_taken,
            {%- endfor %}
            scope.*
        from {{ ref('int_flow_windows') }} as windows
        inner join {{ scope }} as scope on {{ same('windows', 'scope', 'symbol basis month_index') }}
        {{ computed_once() }}
    ),

    terms as (
        select
            taken.symbol, taken.basis, taken.account, taken.month_index, forms.window_name, forms.term, forms.sign,
            taken.month_index - coalesce(forms.months_back, taken.elapsed) as term_month,
            case when forms.term = 'cumulative' then taken.elapsed - forms.months_back else forms.months end as months
        from forms_taken as taken
        inner join {{ ref('int_window_forms') }} as forms
            on forms.form = {{ column_named('forms.window_name', windows, 'taken.', '_form_taken') }}
    ),

    -- Twelve months may be made of quarters, and a quarter of years to date.
    figures as (
        select
            upper_terms.symbol, upper_terms.basis, upper_terms.month_index, upper_terms.account,
            upper_terms.window_name || '_' || upper_terms.account as input,
            coalesce(lower_terms.term_month, middle_terms.term_month, upper_terms.term_month) as figure_month,
            coalesce(lower_terms.months, middle_terms.months, upper_terms.months) as figure_months,
            upper_terms.sign * coalesce(middle_terms.sign, 1) * coalesce(lower_terms.sign, 1) as sign
        from terms as upper_terms
        {%- for above, below in [('upper_terms', 'middle_terms'), ('middle_terms', 'lower_terms')] %}
        left join terms as {{ below }}
            on {{ same('upper_terms', below, 'symbol basis account') }}
            and {{ above }}.term = {{ below }}.window_name and {{ above }}.term_month = {{ below }}.month_index
        {%- endfor %}
    )

    select symbol, basis, month_index, input, account, figure_month, figure_months, cast(sum(sign) as int) as factor
    from figures
    where figure_months is not null
    group by symbol, basis, month_index, input, account, figure_month, figure_months
    having sum(sign) != 0
{%- endmacro %}


{#
    Each row of `inputs` (symbol, basis, month_index, input), once for each formula that uses it there. The formula is
    `rulebook` and `name`, at `value_month`. Its basis is `value_basis`, which is null if it is every basis.
#}
{% macro formulas_using(inputs) -%}
    select used.* from (
        select
            inputs.*, formulas.rulebook, formulas.name, formulas.side,
            case when not formulas.is_separate then inputs.basis end as value_basis,
            inputs.month_index + formulas.months_back as value_month,
            formulas.unless_known,
            inputs.month_index + formulas.months_back - formulas.choice_months_back as choice_month
        from {{ inputs }} as inputs
        inner join {{ ref('int_companies') }} as companies on inputs.symbol = companies.symbol
        inner join {{ ref('int_formula_inputs') }} as formulas
            on inputs.input = formulas.input and companies.statement_type = formulas.statement_type
        where
            (inputs.basis = 'separate' or not formulas.is_separate)
            and (formulas.only_if is null or companies.is_property_developer)
        {{ computed_once() }}
    ) as used
    inner join {{ ref('int_measures') }} as measures
        on {{ same('used', 'measures', 'symbol basis') }} and used.choice_month = measures.month_index
    where {{ column_named('used.unless_known', first_choices(), 'measures.') }} is null
{%- endmacro %}


{# The columns of int_measures that some formula prefers to its second choice. #}
{% macro first_choices() -%}
    {%- set names = [] -%}
    {%- for rulebook in rulebooks() -%}
        {%- for formula in formulas_of(rulebook) -%}
            {%- do names.extend(formula.get('terms', []) | map(attribute='unless_known')) -%}
            {%- for variant in formula.variants if formula.kind != 'derived' -%}
                {%- do names.append(first_choice_of(variant.formula)) -%}
            {%- endfor -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(names | select | unique | list) }}
{%- endmacro %}
