-- The forms that the windows took are left out. They are half of the columns, and only today's lineage reads them.

{% set columns = [] %}
{% for column in present_columns(ref('int_flow_windows')) if column != 'symbol' and not column.endswith('_form') %}
    {% do columns.append(column) %}
{% endfor %}

select {{ (['symbol'] + columns) | join(', ') }}
from ({{ rerun(
    'int_flow_windows',
    int_periods=ref('int_past_periods'),
    int_flows=ref('int_past_flows'),
    int_fiscal_years=ref('int_past_fiscal_years')
) }}) as flow_windows
