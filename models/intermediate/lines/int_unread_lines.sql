-- Each line that was not understood, judged against each account that it may belong to. Where it would change one by over
-- 1%, the account is left `unknown`, or is `marked`: it keeps its amount, and what rests on it gets a caveat.

{% set least_change = 0.01 %}
{% set column = statement_keys() ~ ', filed_on, is_filed' %}

with unread as (
    select * from {{ ref('int_filed_unread_lines') }}
    union all
    select * from {{ ref('int_table_unread_lines') }}
),

sized as (
    select
        unread.*,
        accounts.when_absent,
        -- An amount that cannot be read may be of any size.
        coalesce(abs(unread.printed), 1e18) as line_size,
        coalesce(abs(unread.given_amount), 0) as account_size
    from unread
    inner join {{ ref('accounts') }} as accounts on unread.account_id = accounts.account_id
),

compared as (
    select
        *,
        sum(case when role in ('doubt', 'not_understood') then line_size end) over of_account as unread_size,
        max(account_size) over of_line as largest_account,
        count(case when has_own_line then 1 end) over of_line as printed_accounts
    from sized
    window
        of_account as (partition by {{ column }}, case when is_filed then source_file end, account_id),
        of_line as (partition by {{ column }}, source_file, label_id, line_number)
),

judged as (
    select
        *,
        case
            when has_total then null
            when role = 'overlap' then 'marked'
            -- Debt of no stated maturity is counted in all debt, but is missing from debt by maturity.
            when role = 'undated' then case when line_size > account_size * {{ least_change }} then 'marked' end
            -- Revenue under an unusual name may be the other income, if none is printed and it is not the main revenue.
            when role = 'may_be'
                then
                    case
                        when printed_accounts = 1 and line_size / nullif(largest_account, 0) between {{ least_change }} and 0.5
                            then 'marked'
                    end
            when role = 'subtotal' then case when largest_account = 0 and is_complete then 'unknown' end
            when role = 'doubt_if_absent' then case when not has_own_line and (is_filed or is_complete) then 'unknown' end
            when unread_size <= account_size * {{ least_change }} then null
            when role = 'doubt' and is_filed then 'unknown'
            when has_own_line then 'marked'
            when (role = 'doubt' or line_size > largest_account * {{ least_change }}) and (is_filed or is_complete) then 'unknown'
            -- A rare addition to a sum is judged through the sum's main account.
            when when_absent != 'zero' or role = 'doubt' then 'marked'
        end as effect
    from compared
)

select
    {{ figure_keys() }},
    effect,
    has_own_line,
    is_filed,
    label_id,
    label,
    role,
    printed,
    unit_size,
    filed_on,
    is_filed_on_estimated,
    is_complete,
    line_number,
    {{ source_columns() }}
from judged
where effect is not null
