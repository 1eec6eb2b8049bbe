-- Each known ratio that rests on a suspect input, once for each cause. The rulebooks' terms, which today's valuation is
-- made of, are here too, and covenants' own formulas. `is_published` is false for those, and for a ratio that a family does not show.

with reached as ({{ formulas_using(ref('int_suspect_inputs')) }}),

causes as (
    select
        symbol,
        value_basis,
        value_month,
        rulebook,
        name,
        -- A sum that fails puts several accounts in doubt, for one cause.
        min({{ sortable('account') }}) as account,
        caveat,
        message,
        message_th
    from reached
    where caveat != 'average_changes_sign' or side = 'denominator'
    group by symbol, value_basis, value_month, rulebook, name, caveat, message, message_th
)

{% for rulebook in rulebooks() %}
    {% set names = named_ratios(rulebook) | map(attribute='ratio') | list %}
    select
        ratios.symbol,
        ratios.basis,
        ratios.month_index,
        ratios.period_end,
        causes.rulebook,
        ratios.family,
        causes.name,
        causes.account,
        causes.caveat,
        causes.message,
        causes.message_th,
        coalesce({{ lists('ratio_names.families', 'ratios.family') }}, false) as is_published
    from {{ ref('int_' ~ rulebook ~ '_ratios') }} as ratios
    inner join causes
        on
            ratios.symbol = causes.symbol
            and ratios.month_index = causes.value_month
            and ratios.basis = coalesce(causes.value_basis, ratios.basis)
            and causes.rulebook = '{{ rulebook }}'
    left join {{ ref('ratio_names') }} as ratio_names
        on causes.rulebook = ratio_names.rulebook and causes.name = ratio_names.ratio
    where ratio_names.ratio is null or {{ column_named('causes.name', names, 'ratios.') }} is not null
    union all
{% endfor %}

select
    ratios.symbol,
    ratios.basis,
    ratios.month_index,
    ratios.period_end,
    causes.rulebook,
    ratios.family,
    causes.name,
    causes.account,
    causes.caveat,
    causes.message,
    causes.message_th,
    ratios.is_published
from {{ ref('int_own_values') }} as ratios
inner join causes
    on
        {{ same('ratios', 'causes', 'symbol name') }}
        and ratios.month_index = causes.value_month
        and ratios.basis = causes.value_basis
        and causes.rulebook = 'own'
where ratios.value is not null
