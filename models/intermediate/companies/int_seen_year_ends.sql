-- The month in which each company's statements show its year to end, from one period until the next.

{{ config(materialized='ephemeral') }}

with seen as (
    select symbol, coalesce(period_end, {{ undated() }}) as known_from, max(fiscal_year_end_month) as fiscal_year_end_month
    from {{ ref('stg_year_ends') }}
    group by 1, 2
)

select *, lead(known_from) over (partition by symbol order by known_from) as known_until from seen
