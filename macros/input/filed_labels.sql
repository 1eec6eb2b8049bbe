{# A label's key, with a bar for each space or punctuation mark, which shows where English words begin. #}
{% macro barred_key(text) -%}
    {%- set breaks = ' \t\n\u00a0-\u2013\u2014_•·,:.()/&"“”[]' -%}
    coalesce({{ label_key('translate(' ~ text ~ ", '" ~ breaks ~ "' || chr(59), '" ~ '|' * (breaks | length + 1) ~ "')") }}, '')
{%- endmacro %}


{# Whether a rule's role casts doubt on its accounts, instead of giving them an amount. #}
{% macro casts_doubt(role) -%}
    {{ role }} in ('doubt', 'doubt_if_absent', 'not_understood', 'also_unknown', 'may_be')
{%- endmacro %}


{# What decides the rule that takes a label. #}
{% macro label_place_columns() -%}
    statement_type is_property_developer section heading is_in_list label is_subtotal direction
{%- endmacro %}


{# Added to a section rule's priority, to keep it apart from the filing rules'. #}
{% macro first_section_rule() -%} 100000 {%- endmacro %}


{# Where a typed line may have been printed. One that no section rule places is tried in the usual sections. #}
{% macro typed_sections() -%}
    {{ literal_rows(['statement', 'section', 'direction', 'is_usual'], [
        ('balance_sheet', 'assets', 'unsure', 'false'),
        ('balance_sheet', 'current_assets', 'unsure', 'true'),
        ('balance_sheet', 'noncurrent_assets', 'unsure', 'true'),
        ('balance_sheet', 'liabilities', 'unsure', 'false'),
        ('balance_sheet', 'current_liabilities', 'unsure', 'true'),
        ('balance_sheet', 'noncurrent_liabilities', 'unsure', 'true'),
        ('balance_sheet', 'equity', 'unsure', 'true'),
        ('income_statement', 'profit', 'unsure', 'true'),
        ('income_statement', 'profit_total', 'unsure', 'false'),
        ('income_statement', 'attribution', 'unsure', 'false'),
        ('income_statement', 'comprehensive', 'unsure', 'false'),
        ('income_statement', 'other', 'unsure', 'false'),
        ('cash_flow', 'operating', 'unsure', 'true'),
        ('cash_flow', 'working_capital', 'out', 'false'),
        ('cash_flow', 'operating_total', 'unsure', 'false'),
        ('cash_flow', 'investing', 'out', 'false'),
        ('cash_flow', 'financing', 'out', 'true'),
    ]) }}
{%- endmacro %}


{# Each account with itself and with its whole: bank loans are printed beside the rest of the debt, not inside it. #}
{% macro accounts_and_their_wholes() -%}
    select account_id, account_id as counts_for, account as whole from {{ ref('accounts') }}
    union all
    select parts.account_id, wholes.account_id as counts_for, wholes.account as whole
    from {{ ref('accounts') }} as parts
    inner join {{ ref('accounts') }} as wholes on parts.part_of = wholes.account
{%- endmacro %}
