-- Flows that fit no window, and the row of fiscal_years that would place them. Those that start together are one
-- year to date, and get one warning, at the longest.

with flows as (
    select
        {{ statement_keys('flows') }},
        flows.month_index - flows.months as opens_after,
        periods.elapsed,
        periods.year_months
    from {{ ref('int_flows') }} as flows
    inner join {{ ref('int_periods') }} as periods on {{ same('flows', 'periods', 'symbol basis month_index') }}
    where flows.months != 3
),

unplaced as (
    select
        *,
        month_index - elapsed + year_months as usual_end,
        count(*) over (partition by symbol, opens_after) - 1 as others,
        row_number() over (partition by symbol, opens_after order by months desc, basis asc) as nth
    from flows
    where months != 12 and months != elapsed
),

-- What the company's other flows say of that year.
evidence as (
    select
        unplaced.symbol,
        unplaced.opens_after,
        bool_or(flows.opens_after = unplaced.opens_after and flows.months = 12 and unplaced.months < 12) as runs_twelve_months,
        bool_or(flows.opens_after = unplaced.month_index) as is_followed,
        max(case
            when flows.month_index = unplaced.opens_after and flows.months = flows.elapsed and flows.months < flows.year_months
                then flows.opens_after
        end) as cut_year_opens_after,
        max(case
            when flows.months = 12 and flows.elapsed = 12 and unplaced.opens_after - flows.month_index between 1 and 11
                then flows.month_index
        end) as earlier_year_closes
    from unplaced
    inner join flows on unplaced.symbol = flows.symbol
    where unplaced.nth = 1
    group by unplaced.symbol, unplaced.opens_after
),

proposed as (
    select
        unplaced.*,
        -- If whole years follow a year that was cut short, the short one is the row to give.
        coalesce(case when evidence.runs_twelve_months then evidence.cut_year_opens_after end, unplaced.opens_after) as row_opens_after,
        case
            when evidence.runs_twelve_months and evidence.cut_year_opens_after is not null then unplaced.opens_after
            when evidence.runs_twelve_months then unplaced.opens_after + 12
            when evidence.is_followed or unplaced.usual_end - unplaced.opens_after > {{ longest_year_allowed() }}
                then unplaced.month_index
            else unplaced.usual_end
        end as row_closes,
        case when not evidence.runs_twelve_months then evidence.earlier_year_closes end as earlier_year_closes
    from unplaced
    inner join evidence on {{ same('unplaced', 'evidence', 'symbol opens_after') }}
    where unplaced.nth = 1
),

as_rows as (
    select
        *,
        concat_ws(',', symbol, {{ month_end('row_opens_after') }} + 1, {{ month_end('row_closes') }}) as row_to_add,
        concat_ws(',', symbol, {{ month_end('earlier_year_closes') }} + 1, {{ month_end('opens_after') }}) as earlier_row
    from proposed
)

select
    'irregular_period' as kind,
    {{ statement_keys() }},
    {{ as_text('null') }} as account,
    {{ message('irregular_period', basis='basis', months='months', elapsed='elapsed') }}
    || {{ message('other_periods', only_if='others > 0', count='others') }}
    || {{ message('add_fiscal_year', row='row_to_add') }}
    || {{ message('keep_earlier_years', only_if='earlier_year_closes is not null', row='earlier_row') }} as detail
from as_rows
