-- Each set of portfolios whose gross amounts, less their allowances, are the net loans of the balance sheet.
-- Loans and hire purchase often stand in two tables, among others for securities and cash, so every set is tried.

{{ config(materialized='ephemeral') }}

{% set most_in_a_set = 5 %}
{% set most_to_choose_from = 20 %}
{% set sheet = 'source_file basis month_index' %}
{% set sums = ['gross', 'allowance', 'special_mention', 'non_performing'] %}

with portfolios as (select * from {{ ref('int_note_portfolios') }}),

sets_of_1 as (
    select
        source_file, basis, month_index, loans_net, {{ sums | join(', ') }}, step, breakdown_id, distance,
        1 as size,
        {{ as_text('portfolio_id') }} as members,
        portfolio_id <= {{ most_to_choose_from }} as may_be_added
    from portfolios
),

{% for size in range(2, most_in_a_set + 1) -%}
    sets_of_{{ size }} as (
        select
            fewer.source_file, fewer.basis, fewer.month_index, fewer.loans_net,
            {% for column in sums -%}
                fewer.{{ column }} + added.{{ column }} as {{ column }},
            {% endfor -%}
            greatest(fewer.step, added.step) as step,
            added.breakdown_id,
            fewer.distance + added.distance as distance,
            {{ size }} as size,
            fewer.members || ' ' || added.members as members,
            true as may_be_added
        from sets_of_{{ size - 1 }} as fewer
        inner join sets_of_1 as added on {{ same('fewer', 'added', sheet) }} and fewer.breakdown_id < added.breakdown_id
        where
            fewer.may_be_added
            and added.may_be_added
            and fewer.gross - fewer.allowance + added.gross - added.allowance
            < fewer.loans_net + {{ size + 1 }} * greatest(fewer.step, added.step)
    ),

{% endfor -%}

tied as (
    select *
    from (
        {% for size in range(1, most_in_a_set + 1) -%}
            select * from sets_of_{{ size }}{{ ' union all' if not loop.last }}
        {% endfor %}
    ) as every_set
    where abs(gross - allowance - loans_net) < (size + 1) * step
)

-- The same loans may be printed again in millions: the finest set is preferred.
select *, row_number() over (partition by source_file, basis, month_index order by step, size, distance, members) as preference
from tied
