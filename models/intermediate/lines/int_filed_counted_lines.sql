-- The lines of each workbook that make each account. A printed total wins, and counts once; else the parts add up.
-- A doubt about an absent account counts only if nothing else gives it.

{% set account = 'source_file basis month_index months counts_for' %}

{# Read twice, as a step with a name would be held in memory whole. #}
{% set contributions %}
    select
        filed_lines.*,
        targets.counts_for,
        filed_lines.account_id != targets.counts_for as is_beside_whole,
        case
            when filed_lines.account_id != targets.counts_for then 5
            -- Of two totals the earlier rule's wins, and of two with one wording the later, which takes in more.
            when filed_lines.role = 'total' then -1e12 + wordings.priority * 1e5 - filed_lines.line_number
            when filed_lines.role in ('part', 'doubt') then 2
            when filed_lines.role = 'last_resort' then 3
            else 4
        end as tier
    from (
        select * from {{ ref('stg_filed_lines') }} where skip_reason is null and role != 'not_understood'
        union all
        select * from {{ ref('int_filed_strange_lines') }}
    ) as filed_lines
    inner join {{ ref('stg_filed_wordings') }} as wordings on filed_lines.wording_id = wordings.wording_id
    inner join targets on filed_lines.account_id = targets.account_id
    where filed_lines.account_id = targets.counts_for or filed_lines.role in ('part', 'total')
{% endset %}

with accounts as (select * from {{ ref('accounts') }}),

-- Bank loans and other receivables are printed beside the rest of their whole, not inside it.
targets as (
    select account_id, account_id as counts_for from accounts
    union all
    select parts.account_id, wholes.account_id as counts_for
    from accounts as parts
    inner join accounts as wholes on parts.part_of = wholes.account
),

contests as (
    select {{ account.split() | join(', ') }}, min(tier) as best_tier
    from ({{ contributions }}) as offered
    group by {{ account.split() | join(', ') }}
    having min(tier) < max(tier)
)

select
    {{ statement_keys('offered') }},
    offered.counts_for as account_id,
    offered.wording_id,
    offered.role,
    offered.printed,
    offered.amount,
    offered.unit_size,
    offered.filed_on,
    offered.is_filed_on_estimated,
    offered.is_complete,
    offered.line_number,
    {{ source_columns('offered') }}
from ({{ contributions }}) as offered
left join contests on {{ same('offered', 'contests', account) }}
where
    offered.tier = coalesce(contests.best_tier, offered.tier)
    or (offered.is_beside_whole and contests.best_tier > 0)
