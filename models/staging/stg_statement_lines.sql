-- Every statement line, typed and in baht. `skip_reason` is null for a line that can be used.
-- This is the one pass over all lines that parses anything: words were read in stg_wordings.

with given as ({{ input_table('statement_lines') }}),

typed as (
    select
        given.*,
        {{ clean_symbol('given.symbol') }} as symbol_read,
        {{ read_date('given.period_end') }} as end_read,
        {{ read_date('given.period_start') }} as start_read,
        {{ read_date('given.filed_on') }} as filed_on_read,
        {{ try_number('given.months') }} as months_read,
        {{ read_number('given.amount') }} as amount_read
    from given {{ computed_once() }}
),

placed as (
    select
        typed.*,
        {{ nearest_month_end_index('end_read') }} as month_index,
        {{ nearest_month_end_index('end_read') }} - {{ nearest_month_end_index('start_read') }} as months_between,
        case when amount_read is null then coalesce({{ clean_text('amount') }}, '') end as amount_text
    from typed
),

worded as (
    select
        placed.*,
        companies.symbol is not null as is_listed,
        companies.problem as company_problem,
        wordings.account_id,
        wordings.rival_account_id,
        wordings.part,
        wordings.basis as basis_read,
        wordings.is_flow,
        wordings.is_percent,
        wordings.is_complete,
        wordings.unit_size,
        wordings.label_outcome,
        wordings.problem,
        wordings.problem_detail,
        case
            when not wordings.is_flow then 0
            when placed.months_read != placed.months_between then null
            when placed.months_read between 1 and 24 and placed.months_read = floor(placed.months_read)
                then cast(placed.months_read as int)
            when placed.months_between between 1 and 24 and {{ clean_text('placed.months') }} is null
                then placed.months_between
        end as length_read,
        case
            when placed.amount_text = '-' and wordings.dash_is_zero then 0
            when wordings.is_magnitude then abs(placed.amount_read)
            else placed.amount_read
        end * wordings.unit_size as baht
    from placed
    left join {{ ref('stg_companies') }} as companies on placed.symbol_read = companies.symbol
    inner join {{ ref('stg_wordings') }} as wordings
        on
            coalesce(companies.label_scope, 'general') = wordings.label_scope
            {%- for word in ['account', 'statement', 'unit', 'basis', 'complete'] %}
                and coalesce({{ as_text('placed.' ~ word) }}, '') = wordings.{{ word }}_text
            {%- endfor %}
),

judged as (
    select
        *,
        case
            when filed_on_read > {{ as_of() }} then 'after_as_of'
            when amount_text = '' or label_outcome = 'unused' then 'unused'
            when not is_listed then 'unknown_symbol'
            when company_problem is not null then 'company_skipped'
            when label_outcome is not null then label_outcome
            when amount_text = '-' and baht is null then 'unused'
            when problem is not null then problem
            when end_read is null then 'unreadable_period_end'
            when {{ is_unreadable('filed_on', 'filed_on_read') }} then 'unreadable_filed_on'
            when is_flow and {{ is_unreadable('period_start', 'start_read') }} then 'unreadable_period_start'
            when length_read is null and start_read is null and {{ clean_text('months') }} is null then 'missing_length'
            when length_read is null then 'unreadable_length'
            when baht is null or abs(baht) >= 1e15 then 'unreadable_amount'
            when rival_account_id is not null then 'ambiguous_label'
        end as skip_reason
    from worded {{ computed_once() }}
)

select
    symbol_read as symbol,
    basis_read as basis,
    month_index,
    cast(length_read as smallint) as months,
    account_id,
    rival_account_id,
    part,
    unit_size,
    filed_on_read as filed_on,
    is_complete,
    skip_reason,
    case when skip_reason is null then case when is_percent then baht else {{ rounded('baht * 100') }} / 100 end end as amount,
    case when extract(day from end_read + 1) != 1 then end_read end as stated_end,
    case
        when skip_reason is null or skip_reason in ('after_as_of', 'unused') then null
        when skip_reason = problem then problem_detail
        when skip_reason = 'unreadable_period_end' then 'Cannot use period_end ' || {{ quoted('period_end') }} || '.'
        when skip_reason = 'unreadable_filed_on' then 'Cannot use filed_on ' || {{ quoted('filed_on') }} || '.'
        when skip_reason = 'unreadable_period_start'
            then 'Cannot use period_start ' || {{ quoted('period_start') }} || '.'
        when skip_reason = 'unreadable_length'
            then 'Cannot use months ' || {{ quoted('months') }} || ' with period_start ' || {{ quoted('period_start') }} || '.'
        when skip_reason = 'missing_length' then {{ quoted('account') }} || ' has no length of period.'
        when skip_reason = 'unreadable_amount' then 'Cannot use the amount ' || {{ quoted('amount') }} || '.'
        when skip_reason = 'missing_account' then 'The amount ' || {{ quoted('amount') }} || ' has no account.'
        else {{ clean_text('account') }}
    end as skip_detail,
    {{ source_columns() }}
from judged
