-- Lines of filed workbooks that were not understood: once for each company and label, at its latest cell,
-- with the alias row that would settle it.

{% set place = 'symbol, statement, section, label' %}

-- Debt with no current / non-current split leaves the split unknown, but was understood.
with doubted_labels as (
    select distinct {{ place }} from {{ ref('int_filed_labels') }} where {{ casts_doubt('role') }}
),

in_doubt as (
    select
        labels.{{ place | replace(', ', ', labels.') }},
        counted.month_index,
        counted.filed_on,
        counted.account_id,
        true as is_left_unknown,
        {{ source_columns('counted') }}
    from {{ ref('int_filed_counted_lines') }} as counted
    inner join {{ ref('int_filed_labels') }} as labels on counted.label_id = labels.label_id
    inner join doubted_labels on {{ same('labels', 'doubted_labels', place | replace(',', '')) }}
    -- On a statement that is not proved, an absent account is unknown in any case.
    where {{ casts_doubt('counted.role') }} and (counted.is_complete or counted.role != 'doubt_if_absent')
    union all
    -- In these sections an unmapped line may also be a second line of an account that is printed.
    select
        unmapped.symbol,
        labels.statement,
        labels.section,
        labels.label,
        unmapped.month_index,
        unmapped.filed_on,
        unmapped.account_id,
        false as is_left_unknown,
        {{ source_columns('unmapped') }}
    from {{ ref('int_unmapped_lines') }} as unmapped
    inner join {{ ref('int_filed_labels') }} as labels on unmapped.label_id = labels.label_id
    where labels.section in (
        'current_assets', 'assets', 'current_liabilities', 'noncurrent_liabilities', 'liabilities', 'profit'
    )
),

ranked as (
    select
        in_doubt.*,
        accounts.account,
        row_number() over (
            partition by in_doubt.{{ place | replace(', ', ', in_doubt.') }}
            order by
                in_doubt.is_left_unknown desc, in_doubt.month_index desc, in_doubt.filed_on desc,
                in_doubt.source_file asc, in_doubt.source_cell asc, in_doubt.account_id asc
        ) as nth
    from in_doubt
    inner join {{ ref('accounts') }} as accounts on in_doubt.account_id = accounts.account_id
),

effects as (
    select
        {{ place }},
        count(distinct source_file) as workbooks,
        {{ text_list('case when is_left_unknown then account end') }} as left_unknown,
        {{ text_list('account') }} as suspected
    from ranked
    group by {{ place }}
),

labels as (
    select
        ranked.*,
        effects.workbooks,
        case when effects.left_unknown is not null then 'leaves_unknown' else 'may_be_missing' end as effect,
        coalesce(effects.left_unknown, effects.suspected) as affected,
        '"' || replace(ranked.label, '"', '""') || '",'
        || concat_ws(',', ranked.account, ranked.symbol, ranked.statement, ranked.section) as alias_row
    from ranked
    inner join effects on {{ same('ranked', 'effects', place | replace(',', '')) }}
    where ranked.nth = 1
)

select {{ finding(
    "'line_not_understood'",
    message(
        'line_not_understood',
        label=quoted('label'), cell='source_cell', count='workbooks', effect='effect', accounts='affected', row='alias_row'
    ),
    month='month_index'
) }}
from labels
