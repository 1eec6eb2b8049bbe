-- What the reports read of format 2, and format 1 lacks.

create view migrated.marts.build_info as
select *, false as first_reported from earlier.marts.build_info;

create view migrated.marts.statement_sources as
select *, false as is_filed_on_estimated from earlier.marts.statement_sources;

-- Format 1 knew only twelve-month years, all ending in one month.
create view migrated.workings.int_periods as
select *, 12 as year_months, case when elapsed = 12 then 'ytd' else 'cumulative' end as ttm_form
from earlier.workings.int_periods;

create view migrated.workings.int_fiscal_years as
with years as (
    select symbol, unnest(generate_series(min(month_index - elapsed) - 24, max(month_index - elapsed), 12))::int as opens_after
    from earlier.workings.int_periods
    group by symbol
)

select symbol, opens_after, opens_after + 12 as closes, 12 as months, 12 as last_year_months from years;

create view migrated.workings.int_statuses as
from (values
    (1, 'missing_input'), (2, 'missing_input'), (3, 'missing_input'), (4, 'zero_denominator'), (5, 'not_meaningful'),
    (6, 'negative_denominator'), (7, 'latest_period_only'), (8, 'ok')
) as statuses (status_code, status);

-- It looked for no caveats.
create view migrated.workings._no_caveats as
select
    null::text as symbol, null::text as basis, null::date as period_end, null::int as month_index,
    null::text as rulebook, null::text as family, null::text as ratio, null::text as name,
    null::text as caveat, null::text as account, null::text as message
where false;

create view migrated.workings.int_caveats as
select symbol, basis, month_index, period_end, rulebook, name, caveat, account, message from migrated.workings._no_caveats;

create view migrated.workings.int_suspect_inputs as
select symbol, basis, month_index, name as input, caveat, account, message from migrated.workings._no_caveats;

create view migrated.marts.ratio_caveats as
select symbol, basis, period_end, rulebook, family, ratio, caveat, account, message from migrated.workings._no_caveats;

create view migrated.marts.covenant_caveats as
select symbol, basis, period_end, name, caveat, account, message from migrated.workings._no_caveats;

create view migrated.marts.valuation_caveats as
select symbol, basis, period_end, ratio, caveat, account, message from migrated.workings._no_caveats;

create view migrated.marts.current_valuation as
with market_caps as (
    select symbol, dated as market_cap_date, if(problem is null, market_cap, null)::double as amount
    from earlier.workings.stg_market_caps
    where not is_after_as_of and not is_empty and dated is not null
    qualify row_number() over (partition by symbol order by dated desc, amount asc nulls first) = 1
),

terms as (
    select symbol, basis, period_end, market_cap_date, amount as market_cap, ttm_earnings::double as earnings, book::double as book
    from market_caps
    semi join earlier.marts.companies using (symbol)
    left join (
        select symbol, basis, period_end, ttm_earnings, book from earlier.workings.int_efin_terms where is_latest
    ) using (symbol)
)

select
    * exclude (earnings, book),
    if(earnings > 0, market_cap / earnings, null) as pe,
    if(book > 0, market_cap / book, null) as pbv,
    case sign(market_cap * earnings)
        when 1 then 'ok' when 0 then 'zero_denominator' when -1 then 'not_meaningful' else 'missing_input'
    end as pe_status,
    case sign(market_cap * book)
        when 1 then 'ok' when 0 then 'zero_denominator' when -1 then 'not_meaningful' else 'missing_input'
    end as pbv_status,
    earnings,
    book
from terms;

create view migrated.marts.current_valuation_ranks as
with ratios as (
    select symbol, market_cap_date, unnest(['pe', 'pbv']) as ratio, unnest([pe, pbv]) as value
    from migrated.marts.current_valuation
),

memberships as (
    select
        symbol,
        statement_type as family,
        unnest(['sector', 'market', 'all']) as peer_scope,
        unnest([coalesce(sector, industry), market, 'all']) as peer_group
    from earlier.marts.companies
),

counted as (
    select symbol, market_cap_date, family, ratio, peer_scope, peer_group, value
    from ratios
    inner join memberships using (symbol)
    where value is not null and peer_group is not null
    qualify date_diff('month', market_cap_date, max(market_cap_date) over (partition by family, peer_scope, peer_group)) < 12
)

select
    *,
    count(*) over among as peers,
    if(peers > 1, 100 * percent_rank() over (among order by value), null) as percentile,
    median(value) over among as median
from counted
window among as (partition by family, ratio, peer_scope, peer_group);

-- It took every line as it stood.
create view migrated.workings.stg_conventions as
select
    null::text as convention, null::int as heading_id, null::text as symbol, null::text as account,
    null::text as source_file, null::text as source_cell
where false;
