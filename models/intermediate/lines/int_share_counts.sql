-- The paid-up ordinary shares of each filed balance sheet: the count in the label of the paid-up capital, else its amount
-- over the par value there. A filing that prints neither takes the count of one with the same capital, if its own
-- profit over its EPS bears that out. It has that count from the day on which both had been filed.

{% set eps_tolerance = 0.1 %}

with accounts as (select * from {{ ref('accounts') }}),

figures as (
    select figures.*, accounts.account
    from {{ ref('int_workbook_accounts') }} as figures
    inner join accounts on figures.account_id = accounts.account_id
    where accounts.account in ('net_profit', 'net_profit_parent', 'basic_eps', 'paid_up_shares')
),

capitals as (
    select
        {{ statement_keys('capital') }},
        capital.source_file,
        capital.filed_on,
        bool_or(capital.is_filed_on_estimated) as is_filed_on_estimated,
        sum(capital.printed) as capital,
        max(capital.unit_size) as capital_unit,
        case
            when count(coalesce(capital.share_count, capital.par_value)) = count(*)
                then sum(coalesce(capital.share_count, {{ rounded('capital.printed / capital.par_value') }}))
        end as shares,
        max(case when capital.share_count is null then capital.unit_size else 1 end) as unit_size,
        min(capital.source_row) as source_row,
        {{ first_by('capital.source_cell', 'capital.line_number') }} as source_cell
    from {{ ref('stg_filed_lines') }} as capital
    inner join {{ ref('int_companies') }} as companies on capital.symbol = companies.symbol
    where capital.is_paid_up_capital and capital.filed_on <= {{ as_of() }} and companies.problem is null
    group by {{ statement_keys('capital') }}, capital.source_file, capital.filed_on
),

earnings as (
    select
        symbol,
        source_file,
        row_number() over (partition by symbol, source_file order by month_index desc, months desc, basis asc) as nth,
        coalesce(max(case when account = 'net_profit_parent' then amount end), max(case when account = 'net_profit' then amount end))
        / nullif(max(case when account = 'basic_eps' then amount end), 0) as implied_shares
    from figures
    where months > 0
    group by {{ statement_keys() }}, source_file
),

-- A count that is printed is its own nearest match.
matches as (
    select
        {{ statement_keys('own') }},
        counted.shares,
        counted.unit_size,
        greatest(own.filed_on, counted.filed_on) as filed_on,
        case when counted.filed_on > own.filed_on then counted.is_filed_on_estimated else own.is_filed_on_estimated end
            as is_filed_on_estimated,
        {{ source_columns('counted') }},
        own.shares is not null as is_printed,
        own.filed_on as capital_filed_on,
        row_number() over (
            partition by {{ statement_keys('own') }}, own.source_file
            order by
                greatest(own.filed_on, counted.filed_on), abs(own.month_index - counted.month_index), counted.unit_size,
                counted.source_file, counted.source_cell
        ) as nearness
    from capitals as own
    inner join capitals as counted on own.symbol = counted.symbol and counted.shares is not null
    left join earnings on {{ same('own', 'earnings', 'symbol source_file') }} and earnings.nth = 1
    where case
        when own.shares is not null then {{ same('own', 'counted', 'basis month_index source_file') }}
        else
            {{ within_rounding('own.capital', 'counted.capital', 'greatest(own.capital_unit, counted.capital_unit)') }}
            and abs(earnings.implied_shares - counted.shares) <= counted.shares * {{ eps_tolerance }}
    end
),

each_day as (
    select
        *,
        row_number() over (
            partition by {{ statement_keys() }}, filed_on order by is_printed desc, capital_filed_on desc, unit_size asc, source_file asc
        ) as nth
    from matches
    where nearness = 1
)

select
    {{ statement_keys('each_day') }},
    accounts.account_id,
    {{ as_double('each_day.shares') }} as amount,
    each_day.unit_size,
    each_day.filed_on,
    each_day.is_filed_on_estimated,
    false as is_complete,
    {{ source_columns('each_day') }}
from each_day
inner join accounts on accounts.account = 'paid_up_shares'
-- The user's alias may have named a line that counts the shares.
left join figures as aliased
    on {{ same('each_day', 'aliased', 'symbol basis month_index months filed_on') }} and aliased.account = 'paid_up_shares'
where each_day.nth = 1 and aliased.symbol is null
