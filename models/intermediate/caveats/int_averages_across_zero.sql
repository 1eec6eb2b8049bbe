-- Averages of one negative and one positive balance. The mean may be near zero, so a ratio over it may be any size.

{{ config(materialized=shared_step()) }}

{% set averaged = [] %}
{% for rulebook in rulebooks() %}
    {% for balance in averaged_balances(rulebook) %}
        {% do averaged.append([rulebook, balance]) %}
    {% endfor %}
{% endfor %}

with names as ({{ literal_rows(['rulebook', 'balance'], averaged) }}),

averages as (
    {% for rulebook in rulebooks() %}
        {% set balances = averaged_balances(rulebook) %}
        select
            terms.symbol,
            terms.basis,
            terms.month_index,
            terms.statement_type,
            names.rulebook,
            'avg_' || names.balance as input,
            {{ as_double(column_named('names.balance', balances, 'terms.') if balances else 'null') }} as later,
            {{ as_double(column_named('names.balance', balances, 'terms.avg_') if balances else 'null') }} as mean
        from {{ ref('int_' ~ rulebook ~ '_terms') }} as terms
        inner join names on names.rulebook = '{{ rulebook }}'
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

-- A sum is known by its first account.
accounts as (
    select rulebook, statement_type, name as input, min({{ sortable('account') }}) as account
    from {{ ref('int_formula_inputs') }}
    where input_kind = 'figure'
    group by rulebook, statement_type, name
)

select distinct
    averages.symbol,
    averages.basis,
    averages.month_index,
    averages.input,
    accounts.account,
    'average_changes_sign' as caveat,
    {{ message(
        'average_changes_sign', basis='averages.basis', account='accounts.account', end=month_end('averages.month_index'),
        earlier='2 * averages.mean - averages.later', later='averages.later'
    ) }} as detail,
    {{ as_text('averages.month_index') }} as topic,
    averages.month_index as cause_month,
    cast(0 as smallint) as cause_months
from averages
inner join accounts on {{ same('averages', 'accounts', 'rulebook statement_type input') }}
where averages.later * (2 * averages.mean - averages.later) < 0
