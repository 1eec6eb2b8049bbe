{# An input rarely gives every account. The wide models ask which while they compile, and skip the others' work. #}

{% macro accounts_with_lines() -%}
    {%- set labels, filed_lines = ref('int_table_labels'), ref('int_filed_lines') -%}
    {%- set unread_lines, share_counts, noted = ref('int_unread_lines'), ref('int_share_counts'), ref('int_note_figures') -%}
    {%- if not (takes_shortcuts() and is_built(labels)) -%}
        {{ return(none) }}
    {%- endif -%}
    {%- set ids = run_query(
        'select account_id from ' ~ labels ~ ' union select rival_account_id from ' ~ labels
        ~ ' union select account_id from ' ~ [filed_lines, unread_lines, share_counts, noted]
            | join(' union select account_id from ')
    ).columns[0].values() -%}
    {%- set given = chart_of_accounts() | selectattr('account_id', 'in', ids) | list -%}
    {{ return(given | map(attribute='account') | list + given | map(attribute='part_of') | select | list) }}
{%- endmacro %}


{#
    Flows that no line gives and no formula derives are equal if they share a statement and an absent-line rule.
    This maps each flow to the one that is computed for it.
#}
{% macro flow_stand_ins() -%}
    {%- set given = accounts_with_lines() -%}
    {%- set derived = formulas_of('efin') | selectattr('kind', 'equalto', 'derived') | map(attribute='name') | list
        if given is not none else [] -%}
    {%- set first_of_kind, stand_ins = {}, {} -%}
    {%- for flow in flow_accounts() -%}
        {%- set is_distinct = given is none or flow.account in given + derived -%}
        {%- set kind = flow.account if is_distinct else (flow.statement, flow.when_absent, flow.unit) -%}
        {%- do stand_ins.update({flow.account: first_of_kind.setdefault(kind, flow.account)}) -%}
    {%- endfor -%}
    {#- Before the seeds are loaded, one flow keeps the SQL whole for dbt docs and the linter. -#}
    {{ return(stand_ins or {'net_profit': 'net_profit'}) }}
{%- endmacro %}


{# The flows whose sums are worth checking. Any other is 0 or unknown throughout, or is an amount a share. #}
{% macro computed_flows() -%}
    {%- set per_share = flow_accounts() | selectattr('unit') | map(attribute='account') | list -%}
    {{ return(flow_stand_ins().values() | unique | reject('in', per_share) | list) }}
{%- endmacro %}
