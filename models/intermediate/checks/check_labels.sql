-- Labels with no account, or with two: once a label, with a count and the nearest known one.

{% set label = quoted('labels.skip_detail') %}

with skipped as (
    select *, {{ label_key('skip_detail') }} as label_key
    from {{ ref('int_table_lines') }}
    where skip_reason in ('unknown_label', 'ambiguous_label')
),

counted as (
    select
        *,
        count(*) over (partition by skip_reason, label_key) as line_count,
        row_number() over (partition by skip_reason, label_key order by source_file, source_row, skip_detail) as nth
    from skipped
),

labels as (select * from counted where nth = 1),

unmapped as (select label_key as text from labels),

mapped as (
    select label_key as text, min({{ sortable('label') }}) as shown
    from {{ ref('int_known_labels') }}
    where account_id is not null
    group by label_key
),

nearness as ({{ nearest_texts('unmapped', 'mapped') }}),

described as (
    select
        labels.*,
        case
            when one.account is not null and other.account is not null
                then {{ message('ambiguous_label', label=label, count='labels.line_count', one='one.account', other='other.account') }}
            when nearness.nearest is not null
                then {{ message('label_near_known', label=label, count='labels.line_count', nearest='nearness.nearest') }}
            else {{ message('unknown_label', label=label, count='labels.line_count') }}
        end as detail
    from labels
    left join nearness on labels.label_key = nearness.text
    left join {{ ref('accounts') }} as one on labels.account_id = one.account_id
    left join {{ ref('accounts') }} as other on labels.rival_account_id = other.account_id
)

select {{ finding('skip_reason', 'detail') }} from described
