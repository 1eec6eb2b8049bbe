-- Figures that differ in the periods that both warehouses have: a row for each period and kind of change.
-- Statements are compared whole, and only those that differ are taken apart.

{% set accounts_of = {
    'balances': balance_accounts() | map(attribute='account') | list,
    'flows': flow_accounts() | map(attribute='account') | list,
} %}

with kept_periods as (select * from {{ ref('int_period_presence') }} where is_there and was_there),

{% for name, model in [('balances', ref('int_balances')), ('flows', ref('int_flows'))] %}
    previous_{{ name }} as ({{ input_table('previous_' ~ name, accounts_of[name]) }}),

    changed_{{ name }} as (
        select
            {% for account in accounts_of[name] -%}
                {{ as_double('present.' ~ account) }} as new_{{ account }},
                {{ as_double('previous.' ~ account) }} as old_{{ account }},
            {% endfor -%}
            coalesce(present.symbol, previous.symbol) as symbol,
            coalesce(present.basis, previous.basis) as basis,
            coalesce(present.month_index, cast(previous.month_index as int)) as month_index,
            coalesce(present.months, cast(previous.months as int)) as months
        from {{ model }} as present
        full outer join previous_{{ name }} as previous
            on
                {{ same('present', 'previous', 'symbol basis') }}
                and present.month_index = cast(previous.month_index as int)
                and present.months = cast(previous.months as int)
        where
            false
            {% for account in accounts_of[name] %}
                or {{ as_double('present.' ~ account) }} is distinct from {{ as_double('previous.' ~ account) }}
            {% endfor %}
    ),
{% endfor %}

figures as (
    {% for name in accounts_of %}
        select
            {{ statement_keys('changed') }},
            accounts.account_id,
            accounts.account,
            accounts.kind != 'percent' and accounts.account not in ('paid_up_shares', 'basic_eps') as is_in_baht,
            {{ column_named('accounts.account', accounts_of[name], 'changed.old_') }} as old_amount,
            {{ column_named('accounts.account', accounts_of[name], 'changed.new_') }} as new_amount
        from changed_{{ name }} as changed
        inner join kept_periods on {{ same('changed', 'kept_periods', 'symbol basis month_index') }}
        cross join {{ ref('accounts') }} as accounts
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

changed_figures as (
    select
        *,
        case when old_amount is null then 'figures_gained' when new_amount is null then 'figures_lost' else 'figures_restated' end
            as kind
    from figures
    where
        old_amount is distinct from new_amount
        -- A new format knows more accounts, which is no news about any company.
        and (
            old_amount is not null
            or exists (select 1 from {{ ref('int_previous_build') }} as previous_build where previous_build.has_same_format)
        )
),

ranked as (
    select
        *,
        row_number() over (
            partition by kind, symbol, basis, month_index
            order by abs(coalesce(new_amount, 0) - coalesce(old_amount, 0)) desc, account_id asc, months desc
        ) as nth
    from changed_figures
),

lists as (
    select kind, symbol, basis, month_index, {{ text_list('account') }} as accounts, count(*) as figure_count
    from changed_figures
    group by kind, symbol, basis, month_index
),

largest as (
    select ranked.*, lists.accounts, lists.figure_count, {{ month_end('ranked.month_index') }} as period_end
    from ranked
    inner join lists on {{ same('ranked', 'lists', 'kind symbol basis month_index') }}
    where ranked.nth = 1
)

{% set period = {'symbol': 'symbol', 'basis': 'basis', 'day': 'period_end'} %}

select
    kind,
    symbol,
    month_index,
    case kind
        when 'figures_gained' then {{ message('figures_gained', accounts='accounts', **period) }}
        when 'figures_lost' then {{ message('figures_lost', accounts='accounts', **period) }}
        else
            {{ message('figures_restated', accounts='accounts', **period) }}
            || {{ message('largest_change', only_if='figure_count > 1', account='account') }}
            || {{ message('for_months', only_if='months > 0', months='months') }}
            || {{ message('amount_went', only_if='is_in_baht', old=as_baht('old_amount'), new=as_baht('new_amount')) }}
            || {{ message('number_went', only_if='not is_in_baht', old=plain_number('old_amount'), new=plain_number('new_amount')) }}
    end as detail
from largest
