-- The account that each distinct wording in a filed workbook stands for: a user's alias, else the first rule that fits.

{% set wording = 'symbol statement section heading label is_subtotal is_outflow' %}

with filed_lines as (
    {{ input_table('filed_lines') }}
),

rules as (select * from {{ ref('filing_rules') }}),

wordings as (
    select distinct {{ filed_wording() }} from filed_lines
),

keyed as (
    select
        wordings.*,
        companies.statement_type,
        companies.is_property_developer,
        {{ label_key('wordings.label') }} as alias_key,
        {{ wording_key('wordings.label') }} as label_key,
        {{ wording_key('wordings.heading || wordings.label') }} as context_key
    from wordings
    inner join {{ ref('stg_companies') }} as companies on wordings.symbol = companies.symbol
),

texts as (
    select
        *,
        label_key as text_key,
        false as has_heading
    from keyed
    union all
    select
        *,
        context_key as text_key,
        true as has_heading
    from keyed
    where heading != ''
),

tried as (
    select
        texts.*,
        rules.priority,
        rules.role,
        rules.accounts,
        rules.sign,
        rules.also_unknown,
        rules.reads_heading,
        {{ fits_filing_rule('texts.text_key', 'rules.priority') }} as fits
    from texts
    inner join rules on texts.statement = rules.statement
    where
        (rules.sections is null or {{ lists('rules.sections', 'texts.section') }})
        and (
            rules.companies is null
            or {{ lists('rules.companies', 'texts.statement_type') }}
            or (rules.companies = 'property_developer' and texts.is_property_developer)
        )
        and (rules.sign is distinct from 'paid' or texts.is_outflow)
        -- A subtotal's lines are counted already.
        and (rules.role = 'total' or not texts.is_subtotal)
        and (rules.role != 'total' or not texts.has_heading)
),

-- An alias takes the role and sign that the rules give its account.
usual as (
    select
        accounts,
        bool_and(role = 'total') as is_total,
        max(nullif(sign, 'paid')) as sign
    from rules
    where role in ('total', 'part')
    group by accounts
),

candidates as (
    select
        {{ wording.split() | join(', ') }},
        role,
        accounts,
        sign,
        also_unknown,
        priority,
        case
            when role in ('doubt', 'doubt_if_absent') then 4
            when reads_heading or not has_heading then 2
            else 3
        end as attempt
    from tried
    where fits
    union all
    select
        keyed.{{ wording.split() | join(', keyed.') }},
        case
            when accounts.account is null then 'unused'
            when keyed.is_subtotal or usual.is_total then 'total'
            else 'part'
        end as role,
        accounts.account as accounts,
        coalesce(usual.sign, 'adds') as sign,
        {{ as_text('null') }} as also_unknown,
        case when aliases.symbol is null then 4 else 0 end
        + case when aliases.section is null then 2 else 0 end
        + case when aliases.statement is null then 1 else 0 end as priority,
        1 as attempt
    from keyed
    inner join {{ ref('stg_aliases') }} as aliases on keyed.alias_key = aliases.label_key
    left join {{ ref('accounts') }} as accounts on aliases.account_id = accounts.account_id
    left join usual on accounts.account = usual.accounts
    where
        aliases.problem is null
        and coalesce(aliases.symbol, keyed.symbol) = keyed.symbol
        -- The owners' label comes again per share, and interest among the items that are not cash.
        and (aliases.section = keyed.section or (aliases.section is null and keyed.section not in ('other', 'supplementary')))
        -- A balance sheet's label comes again in the cash flow statement, as the change in that balance.
        and coalesce(aliases.statement, nullif(accounts.statement, 'notes'), keyed.statement) = keyed.statement
),

ranked as (
    select
        *,
        row_number() over (
            partition by {{ wording.split() | join(', ') }} order by attempt, priority, accounts
        ) as strength
    from candidates
)

select {{ wording.split() | join(', ') }}, role, accounts, sign, also_unknown, attempt * 10000 + priority as priority
from ranked
where strength = 1
