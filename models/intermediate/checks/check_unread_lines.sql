-- Lines that were not understood and that matter: once for each company and label, at its latest cell, with the alias row
-- that would settle it, if one can. check_labels tells of the typed lines that have no account at all.

{% set place = 'symbol, statement, section, label' %}
{% set label = quoted('ranked.label') %}
{% set alias_row %}
    '"' || replace(ranked.label, '"', '""') || '",' || concat_ws(',', effects.suggested, ranked.symbol, ranked.statement, ranked.section)
{% endset %}

with filed_labels as (
    select *, {{ label_key('label') }} as label_key
    from {{ ref('int_filed_labels') }}
    where symbol in (select unread.symbol from {{ ref('int_unread_lines') }} as unread)
),

-- An alias takes every line of its label in a section, and gives it to one account.
aliasable as (
    select symbol, statement, section, label_key
    from filed_labels
    group by symbol, statement, section, label_key
    having min(heading) = max(heading) and not bool_or(mixes_accounts)
),

unread as (
    select
        unread.*,
        accounts.account,
        coalesce(filed_labels.statement, accounts.statement) as statement,
        coalesce(filed_labels.section, '') as section,
        filed_labels.accounts as rule_accounts,
        aliasable.label_key is not null as takes_alias
    from {{ ref('int_unread_lines') }} as unread
    inner join {{ ref('accounts') }} as accounts on unread.account_id = accounts.account_id
    left join filed_labels on unread.is_filed and unread.label_id = filed_labels.label_id
    left join aliasable on {{ same('filed_labels', 'aliasable', 'symbol statement section label_key') }}
    left join {{ ref('int_table_labels') }} as typed_labels on not unread.is_filed and unread.label_id = typed_labels.label_id
    where
        typed_labels.label_outcome is distinct from 'unknown_label'
        -- On a statement that is not proved, an absent account is unknown in any case.
        and (unread.is_complete or unread.role != 'doubt_if_absent')
),

ranked as (
    select
        *,
        row_number() over (
            partition by {{ place }}
            order by month_index desc, filed_on desc nulls last, source_file asc, source_cell asc nulls last, source_row asc
        ) as nth
    from unread
),

effects as (
    select
        {{ place }},
        count(distinct source_file) as files,
        -- A guess would be pasted as it stands.
        case
            when min(rule_accounts) = max(rule_accounts) and min(rule_accounts) not like '% %' and not bool_or(role = 'may_be')
                then min(rule_accounts)
            else 'ACCOUNT'
        end as suggested,
        {{ text_list("case when effect = 'unknown' then account end") }} as left_unknown,
        {{ text_list("case when effect = 'marked' then account end") }} as marked
    from unread
    group by {{ place }}
),

described as (
    select
        ranked.*,
        case
            when ranked.is_filed then {{ message('line_not_understood', label=label, cell='ranked.source_cell', count='effects.files') }}
            when ranked.role = 'overlap' then {{ message('line_may_overlap', label=label) }}
            else {{ message('line_partly_understood', label=label) }}
        end
        || {{ message('leaves_unknown', only_if='effects.left_unknown is not null', accounts='effects.left_unknown') }}
        || {{ message('may_change', only_if='effects.marked is not null', accounts='effects.marked') }}
        || case
            when ranked.takes_alias then {{ message('alias_would_settle', row=alias_row) }}
            when ranked.is_filed then {{ message('no_alias_settles') }}
            else {{ message('key_would_settle') }}
        end as detail
    from ranked
    inner join effects on {{ same('ranked', 'effects', place | replace(',', '')) }}
    where ranked.nth = 1
)

select {{ finding("'line_not_understood'", 'detail', month='month_index') }} from described
