-- Each share count with the `kind` of change that follows it, if one does.
--   split:      a split, stock dividend or consolidation, by the factor of the counts. Yahoo divides earlier closes by it
--   issue:      shares were sold or cancelled, which leaves earlier closes alone
--   unknown:    there was a split by an unknown factor, or a change so large that a wrong guess would matter
--   unsettled:  a smaller change, of which nothing shows the kind

{{ config(materialized='ephemeral') }}

{% set largest_unsettled = 1.25 %}
{% set sign = 'signs.symbol, signs.after_day, signs.by_day, signs.lowest, signs.highest' %}
{% set range = 'between lowest * 0.99 and highest * 1.01' %}

with counts as (select * from {{ ref('int_dated_share_counts') }}),

signs as (select distinct * from {{ ref('int_split_signs') }}),

beside_changes as (
    select
        signs.*,
        counts.dated,
        counts.next_dated,
        counts.factor,
        -- A year may hold two stock dividends, and its comparative is restated for both.
        exp(sum(ln(counts.factor)) over (partition by {{ sign }}, signs.is_restated)) as joint_factor
    from signs
    left join counts
        on signs.symbol = counts.symbol and counts.changes and signs.after_day < counts.next_dated and signs.by_day > counts.dated
),

weighed as (
    select *, factor {{ range }} or joint_factor {{ range }} as fits_split, 1 {{ range }} as fits_issue from beside_changes
),

evidence as (
    select
        symbol,
        dated,
        bool_or(fits_split and not fits_issue) as shows_split,
        bool_or(fits_issue and not fits_split and next_dated <= by_day) as shows_issue,
        bool_or(is_restated) as is_restated
    from weighed
    where dated is not null
    group by symbol, dated
),

-- EPS is restated for a split up to the day of filing, a quarter before a balance sheet shows the new count.
not_yet_counted as (
    select symbol, max(by_day) as by_day from weighed where is_restated and dated is null group by symbol
),

-- Yahoo divides by a split that --as-of leaves out, too.
later_counts as (
    select symbol, min(shares) as fewest, max(shares) as most from {{ ref('int_share_counts_after_as_of') }} group by symbol
)

select
    counts.*,
    case
        when counts.next_dated is null and not_yet_counted.by_day > counts.dated then 'unknown'
        when not counts.changes then null
        when evidence.shows_split then 'split'
        when evidence.shows_issue then 'issue'
        when evidence.is_restated then 'unknown'
        when greatest(counts.factor, 1 / counts.factor) <= {{ largest_unsettled }} then 'unsettled'
        else 'unknown'
    end as kind,
    counts.next_dated is null
    and coalesce(greatest(later_counts.most / counts.shares, counts.shares / later_counts.fewest) > 1.02, false) as changes_after_as_of
from counts
left join evidence on {{ same('counts', 'evidence', 'symbol dated') }}
left join not_yet_counted on counts.symbol = not_yet_counted.symbol
left join later_counts on counts.symbol = later_counts.symbol
