-- Rows of the other input files that cannot be used.

{% for model, counts in [
    ('stg_companies', 'true'),
    ('int_former_symbols', 'true'),
    ('stg_account_aliases', 'true'),
    ('int_covenants', 'true'),
    ('int_given_years', 'true'),
    ('int_collateral', 'not is_after_as_of'),
    ('int_market_caps', 'not is_after_as_of and not is_empty'),
    ('int_prices', 'true'),
    ('int_given_share_counts', 'true'),
] %}
    select {{ finding('problem', 'problem_detail') }}
    from {{ ref(model) }}
    where problem is not null and {{ counts }}
    union all
{% endfor %}

select {{ finding('problem', 'problem_detail', symbol='null') }}
from {{ ref('int_own_ratios') }}
where problem is not null

union all

select {{ finding(
    "'conflicting_company'",
    message('conflicting_company', symbol=quoted('companies.symbol'), columns='companies.disagreements'),
    symbol='companies.symbol', source='company_rows'
) }}
from {{ ref('int_companies') }} as companies
inner join {{ ref('stg_companies') }} as company_rows on companies.symbol = company_rows.symbol
where companies.disagreements is not null

union all

select {{ finding("'no_usable_lines'", message('no_usable_lines'), symbol='null', source=false) }}
from (select 1 as one) as one_row
where not exists (select 1 from {{ ref('int_lines') }} as usable where usable.amount is not null)
