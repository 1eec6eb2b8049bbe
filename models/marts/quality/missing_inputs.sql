-- For each value that lacks an input, the accounts that it needs and that its period does not have.
-- A value with no row here lacks only earlier periods.

{% set sums_with_choices = [] %}
{% for formula in formulas_of('common') if formula.kind == 'term' and choices_of(formula.variants[0].formula) | length > 1 %}
    {% do sums_with_choices.append(formula.name) %}
{% endfor %}

with unknown_accounts as (
    select
        symbol,
        basis,
        month_index,
        is_latest,
        statement_type,
        is_property_developer,
        concat_ws(
            ' ',
            {% for name in balance_accounts() | map(attribute='account') | list + sums_with_choices -%}
                case when {{ name }} is null then '{{ name }}' end,
            {% endfor -%}
            -- PostgreSQL passes a function no more than 100 arguments.
            concat_ws(
                ' ',
                {% for row in flow_accounts() -%}
                    case
                        when coalesce(ytd_{{ row.account }}, qtr_{{ row.account }}, ttm_{{ row.account }}) is null
                            then '{{ row.account }}'
                    end,
                {% endfor -%}
                case when market_cap is null then 'market_cap' end
            )
        ) as accounts
    from {{ ref('int_common_terms') }} {{ computed_once() }}
),

inputs as (
    select distinct rulebook, name as ratio, statement_type, side, account, only_if, choice_of
    from {{ ref('int_formula_inputs') }}
    where is_ratio and account is not null and not is_optional
)

select distinct
    ratios.symbol,
    ratios.basis,
    ratios.period_end,
    ratios.is_latest,
    ratios.rulebook,
    ratios.family,
    ratios.ratio,
    inputs.account
from {{ ref('int_ratio_values') }} as ratios
inner join unknown_accounts on {{ same('ratios', 'unknown_accounts', 'symbol basis month_index is_latest') }}
inner join inputs on {{ same('ratios', 'inputs', 'rulebook ratio') }}
where
    ratios.status_code <= {{ status_code('missing_denominator') }}
    and not (inputs.side = 'numerator' and ratios.status_code = {{ status_code('missing_denominator') }})
    and not (inputs.side = 'denominator' and ratios.status_code = {{ status_code('missing_numerator') }})
    and inputs.statement_type = unknown_accounts.statement_type
    and {{ lists('unknown_accounts.accounts', 'inputs.account') }}
    and (inputs.only_if is null or unknown_accounts.is_property_developer)
    -- Where a sum can be had in two ways, either is enough.
    and (inputs.choice_of is null or {{ lists('unknown_accounts.accounts', 'inputs.choice_of') }})
