-- What the filing rules make of a typed label. seeds/section_rules.csv names the sections where it may have been printed.
-- It gets an account only if they agree. `unread_accounts` are those that it may belong to without being counted there.

{{ config(materialized='ephemeral') }}

{% set label = 'statement_type account_text statement_text' %}
{% set is_total = "'^(total|sub-?total|รวม|ยอดรวม)|(รวม|total)$'" %}
{% set is_deduction = "'^(less[ :]|หัก)'" %}

with labels as (
    select distinct {{ label.split() | join(', ') }}, stated_statement
    from {{ ref('int_table_label_matches') }}
    where goes_to_rules
),

meanings as (
    select statement_type, label as account_text, section, direction, rule
    from {{ ref('int_label_meanings') }}
    where heading = '' and not is_subtotal and not is_property_developer
),

placed as (
    select labels.*, placings.sections, coalesce(placings.is_taken, false) as is_taken
    from labels
    left join meanings
        on
            {{ same('labels', 'meanings', 'statement_type account_text') }}
            and coalesce(labels.stated_statement, 'unstated') = meanings.section
    left join {{ ref('section_rules') }} as placings on meanings.rule = placings.priority + {{ first_section_rule() }}
),

sections as ({{ typed_sections() }}),

in_sections as (
    select
        placed.*,
        case when rules.role = 'last_resort' then 'part' else coalesce(rules.role, 'unused') end as role,
        case when rules.role != 'beside_total' then rules.accounts end as accounts,
        rules.also_unknown,
        rules.may_be,
        -- No subtotal shows which way such a line goes.
        rules.sign = 'gain'
        or (placed.sections like '%liabilities%' and {{ matches('lower(' ~ trimmed('placed.account_text') ~ ')', is_deduction) }})
            as has_unknown_sign
    from placed
    inner join sections
        on
            coalesce(placed.stated_statement, sections.statement) = sections.statement
            and coalesce({{ lists('placed.sections', 'sections.section') }}, sections.is_usual = 'true')
    left join meanings
        on {{ same('placed', 'meanings', 'statement_type account_text') }} and {{ same('sections', 'meanings', 'section direction') }}
    left join {{ ref('filing_rules') }} as rules on meanings.rule = rules.priority
),

-- Of the sections that a rule names, those that understand the label speak for it.
weighed as (
    select
        *,
        sections is not null and role = 'not_understood'
        and bool_or(role != 'not_understood') over (partition by {{ label.split() | join(', ') }}) as is_outweighed
    from in_sections
),

agreed as (
    select
        {{ label.split() | join(', ') }},
        bool_or(sections is not null or stated_statement is not null) as is_placed,
        bool_or({{ matches('lower(' ~ trimmed('account_text') ~ ')', is_total) }}) as is_subtotal,
        count(distinct coalesce(accounts, '')) = 1 and bool_and(
            (role = 'total' and sections is not null) or (role = 'part' and is_taken and not has_unknown_sign)
        ) as is_agreed,
        bool_and(role = 'total') as is_total,
        bool_and(role = 'doubt_if_absent' or accounts is null) as matters_if_absent,
        bool_or(role in ('part', 'doubt') and sections is not null) as names_an_account,
        {{ text_list('accounts', ' ') }} as accounts,
        max(also_unknown) as also_unknown,
        max(may_be) as may_be
    from weighed
    where not is_outweighed
    group by {{ label.split() | join(', ') }}
),

decided as (
    select
        *,
        case when is_agreed and (is_total or not is_subtotal) then split_part(accounts, ' ', 1) end as account
    from agreed
)

select
    decided.{{ label.split() | join(', decided.') }},
    decided.is_placed,
    chart.account_id,
    case when decided.account is not null and not decided.is_total then 'part' end as role,
    case
        when decided.accounts is null then null
        when decided.account is null and decided.is_subtotal then 'subtotal'
        when decided.account is null and decided.matters_if_absent then 'doubt_if_absent'
        when decided.account is null and decided.names_an_account then 'doubt'
        when decided.account is null then 'not_understood'
        when decided.may_be is not null then 'may_be'
        when decided.accounts != decided.account or decided.also_unknown is not null then 'doubt'
    end as unread_role,
    case
        when decided.account is null or decided.may_be is not null then concat_ws(' ', decided.accounts, decided.may_be)
        -- A row gives one account. A rule's others may lack it.
        else trim(concat_ws(' ', substr(decided.accounts, length(decided.account) + 1), decided.also_unknown))
    end as unread_accounts
from decided
left join {{ ref('accounts') }} as chart on decided.account = chart.account
