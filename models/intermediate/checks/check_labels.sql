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

label_keys as (
    select distinct label_key, label_key as label, false as is_known from labels
    union all
    select label_key, min({{ sortable('label') }}) as label, true as is_known
    from {{ ref('int_known_labels') }}
    where account_id is not null and exists (select 1 from labels)
    group by label_key
),

-- Labels are near if they share runs of three characters. No edit distance is common to all engines.
places as (
    select *, {{ each_number('1', 'least(length(label_key), 200)') }} as place from label_keys
),

trigrams as (
    select distinct label_key, label, is_known, substr(' ' || label_key || ' ', place, 3) as trigram from places
),

nearness as (
    select
        unmapped.label_key,
        known.label as known_label,
        row_number() over (
            partition by unmapped.label_key
            order by count(*) * 1000 / {{ as_double('length(unmapped.label_key) + length(known.label_key)') }} desc, known.label
        ) as nth
    from trigrams as unmapped
    inner join trigrams as known on unmapped.trigram = known.trigram
    where known.is_known and not unmapped.is_known
    group by unmapped.label_key, known.label_key, known.label
),

described as (
    select
        labels.*,
        case
            when one.account is not null and other.account is not null
                then {{ message('ambiguous_label', label=label, count='labels.line_count', one='one.account', other='other.account') }}
            when nearness.known_label is not null
                then {{ message('label_near_known', label=label, count='labels.line_count', nearest='nearness.known_label') }}
            else {{ message('unknown_label', label=label, count='labels.line_count') }}
        end as detail
    from labels
    left join nearness on labels.label_key = nearness.label_key and nearness.nth = 1
    left join {{ ref('accounts') }} as one on labels.account_id = one.account_id
    left join {{ ref('accounts') }} as other on labels.rival_account_id = other.account_id
)

select {{ finding('skip_reason', 'detail') }} from described
