-- One row a company: the user's facts, else SET's list, else what its statements show, else the defaults.
-- Its year end is null if nothing gives it, and int_fiscal_years has the last word.
-- A company with a `problem` is left out of everything that follows.

{% set facts = [
    'statement_type', 'name', 'market', 'industry', 'sector', 'fiscal_year_end_month', 'sec_group'
] %}
{% set flags = ['is_property_developer', 'is_foreign_issuer'] %}

with aliased as (select distinct symbol from {{ ref('stg_account_aliases') }}),

given as (
    select
        symbol,
        {% for fact in facts -%}
            max({{ fact }}) as {{ fact }},
        {% endfor -%}
        {% for flag in flags -%}
            bool_or({{ flag }}) as {{ flag }},
        {% endfor -%}
        nullif(concat_ws(
            ', '
            {%- for fact in facts + flags -%}
                , case when count(distinct {{ fact }}) > 1 then '{{ fact }}' end
            {%- endfor %}
        ), '') as disagreements,
        min(problem) as problem
    from {{ ref('stg_companies') }}
    where symbol is not null
    group by symbol
),

merged as (
    select
        coalesce(given.symbol, listed.symbol) as symbol,
        {% for fact in ['statement_type', 'name', 'market', 'industry', 'sector', 'sec_group'] -%}
            coalesce(given.{{ fact }}, listed.{{ fact }}) as {{ fact }},
        {% endfor -%}
        given.fiscal_year_end_month,
        coalesce(given.is_property_developer, listed.is_property_developer, false) as is_property_developer,
        coalesce(given.is_foreign_issuer, false) as is_foreign_issuer,
        given.disagreements,
        given.problem
    from given
    full outer join {{ ref('int_listed_companies') }} as listed on given.symbol = listed.symbol
)

select
    merged.symbol,
    merged.statement_type,
    merged.name,
    merged.market,
    merged.industry,
    merged.sector,
    merged.is_property_developer,
    merged.is_foreign_issuer,
    merged.disagreements,
    merged.fiscal_year_end_month as given_year_end_month,
    coalesce(merged.fiscal_year_end_month, seen.fiscal_year_end_month) as fiscal_year_end_month,
    coalesce(
        merged.sec_group,
        case when merged.statement_type in ('general', 'bank', 'securities') then merged.statement_type end
    ) as sec_group,
    case
        when merged.problem is not null then merged.problem
        when merged.disagreements is not null then 'conflicting_company'
        when merged.statement_type is null then 'no_statement_type'
    end as problem,
    -- Labels are matched once for each scope, not once for each company.
    case
        when aliased.symbol is null then coalesce(merged.statement_type, 'general') else merged.symbol
    end as label_scope
from merged
left join {{ ref('int_seen_year_ends') }} as seen on merged.symbol = seen.symbol and {{ is_known_on(as_of(), 'seen') }}
left join aliased on merged.symbol = aliased.symbol
