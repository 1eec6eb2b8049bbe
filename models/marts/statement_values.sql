{% set balances, flows = ref('int_balances'), ref('int_flows') %}
{% set selects = [] %}
{% for row in chart_of_accounts() %}
    {% do selects.append(
        'select ' ~ statement_keys() ~ ", '" ~ row.account ~ "' as account, " ~ as_double(row.account) ~ ' as amount from '
        ~ (flows if row.kind == 'flow' else balances) ~ ' where ' ~ row.account ~ ' is not null'
    ) %}
{% endfor %}

with known as (
    {{ union_all(selects) }}
)

select symbol, basis, {{ month_end('month_index') }} as period_end, cast(nullif(months, 0) as int) as months, account, amount
from known
