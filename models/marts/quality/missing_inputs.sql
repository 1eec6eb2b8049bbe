-- For each value that lacks an input, the accounts that it needs and that its period does not have.
-- A value with no row here lacks only earlier periods.

with unknown_accounts as (
    select
        symbol,
        basis,
        month_index,
        is_latest,
        statement_type,
        is_property_developer,
        earning_assets is not null as has_earning_assets,
        concat_ws(
            ' ',
            {% for row in balance_accounts() -%}
                case when {{ row.account }} is null then '{{ row.account }}' end,
            {% endfor -%}
            {% for row in flow_accounts() -%}
                case
                    when coalesce(ytd_{{ row.account }}, qtr_{{ row.account }}, ttm_{{ row.account }}) is null
                        then '{{ row.account }}'
                end,
            {% endfor -%}
            case when market_cap is null then 'market_cap' end
        ) as accounts
    from {{ ref('int_sec_terms') }}
),

inputs as (
    select distinct
        rulebook,
        ratio,
        side,
        statement_types,
        case when substr(name, 1, 4) in ('ytd_', 'qtr_', 'ttm_') then substr(name, 5) else name end as account
    from {{ ref('int_ratio_inputs') }}
)

select distinct
    ratios.symbol,
    ratios.basis,
    ratios.period_end,
    ratios.is_latest,
    ratios.rulebook,
    ratios.family,
    ratios.ratio,
    inputs.account
from {{ ref('int_ratio_values') }} as ratios
inner join unknown_accounts on {{ same('ratios', 'unknown_accounts', 'symbol basis month_index is_latest') }}
inner join inputs on {{ same('ratios', 'inputs', 'rulebook ratio') }}
where
    ratios.status_code <= {{ status_code('missing_denominator') }}
    and not (inputs.side = 'numerator' and ratios.status_code = {{ status_code('missing_denominator') }})
    and not (inputs.side = 'denominator' and ratios.status_code = {{ status_code('missing_numerator') }})
    and {{ lists('inputs.statement_types', 'unknown_accounts.statement_type') }}
    and {{ lists('unknown_accounts.accounts', 'inputs.account') }}
    and (inputs.account != 'land_held_for_development' or unknown_accounts.is_property_developer)
    -- Earning assets can be had in two ways, and either is enough.
    and not (ratios.ratio = 'nim_pct' and inputs.side = 'denominator' and unknown_accounts.has_earning_assets)
