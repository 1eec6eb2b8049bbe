-- The ratios that follow a regulator's rules. Each must agree with the amounts that it is made of, where they are printed.

{{ config(materialized=shared_step()) }}

{% set sheet = 'source_file basis month_index' %}
{% set cell = sheet ~ ' table_number source_row column_number' %}
{% set figure = 'partition by source_file, basis, month_index, subject' %}

with named as (select * from {{ ref('int_note_regulatory_amounts') }}),

amounts as (select * from named where not is_ratio and is_placed),

-- A bank's notes may give its insurer's or its broker's ratio too.
ratios as (
    select named.*
    from named
    inner join {{ ref('int_companies') }} as companies on named.symbol = companies.symbol
    where named.is_ratio and case
        when 'bank' in (companies.statement_type, companies.sec_group) then named.subject != 'ncr'
        when companies.statement_type = 'insurance' or companies.sec_group = 'life_insurance' then named.subject = 'car'
        when 'securities' in (companies.statement_type, companies.sec_group) then named.subject = 'ncr'
    end
),

printed_bases as (
    select source_file, basis, month_index, table_number, subject, printed, last_digit / printed as error
    from amounts
    where subject in ('risk_assets', 'npl_base')
),

-- Where risk-weighted assets are not printed, each of the two capital ratios implies them for the other.
bases as (
    select * from printed_bases
    union all
    select
        ratios.source_file,
        ratios.basis,
        ratios.month_index,
        ratios.table_number,
        'implied_by_' || ratios.subject as subject,
        100 * amounts.printed / ratios.printed as printed,
        ratios.last_digit / ratios.printed + amounts.last_digit / amounts.printed as error
    from ratios
    inner join amounts on {{ same('ratios', 'amounts', sheet ~ ' subject') }}
    where ratios.is_placed and not exists (
        select 1 from printed_bases where {{ same('ratios', 'printed_bases', sheet) }} and printed_bases.subject = 'risk_assets'
    )
),

worked_out as (
    select
        ratios.{{ cell.split() | join(', ratios.') }},
        100 * amounts.printed / bases.printed as from_amounts,
        abs(100 * amounts.printed / bases.printed - ratios.printed)
        / (ratios.last_digit + ratios.printed * (bases.error + amounts.last_digit / amounts.printed)) as digits_off
    from ratios
    inner join amounts on {{ same('ratios', 'amounts', sheet ~ ' subject') }}
    inner join bases on {{ same('ratios', 'bases', sheet) }}
    where case ratios.subject
        when 'tier1' then bases.subject in ('risk_assets', 'implied_by_car')
        when 'car' then bases.subject in ('risk_assets', 'implied_by_tier1')
        when 'npl'
            then bases.subject = 'npl_base' and ratios.table_number = bases.table_number and ratios.table_number = amounts.table_number
    end
),

nearest as (
    select {{ cell.split() | join(', ') }}, min(digits_off) <= 1 as agrees, {{ first_by('from_amounts', 'digits_off') }} as from_amounts
    from worked_out
    group by {{ cell.split() | join(', ') }}
),

judged as (
    select
        ratios.*,
        nearest.from_amounts,
        case
            when not ratios.is_placed then 'not_placed'
            when not nearest.agrees then 'ratio_disagrees'
            when nearest.agrees is null and ratios.may_be_minimum then 'may_be_minimum'
            when nearest.agrees is null and ratios.is_unnamed then 'ratio_unnamed'
        end as problem
    from ratios
    left join nearest on {{ same('ratios', 'nearest', cell) }}
),

ranked as (
    select
        *,
        row_number() over (
            {{ figure }}
            order by
                case when problem is null then 0 when is_placed then 1 else 2 end, last_digit, table_number, source_row, column_number
        ) as place,
        min(case when problem is null then printed end) over ({{ figure }}) as lowest,
        max(case when problem is null then printed end) over ({{ figure }}) as highest,
        max(case when problem is null then last_digit end) over ({{ figure }}) as coarsest_digit
    from judged
)

select
    {{ note_reading(
        'ranked', "'reported_' || ranked.subject || '_pct'", 'ranked.printed', 1, 'ranked',
        "case when ranked.highest - ranked.lowest > 0.51 * ranked.coarsest_digit then 'rivals' else ranked.problem end",
        'case when ranked.problem is null then ranked.lowest + ranked.highest - ranked.printed else ranked.from_amounts end'
    ) }}
from ranked
where ranked.place = 1
