-- Each breakdown by stage, for each balance sheet that it may be of. It is of loans only if it ties: see int_note_loans.

{{ config(materialized=shared_step()) }}

{% set breakdown = 'source_file, table_number, direction, line, basis, year, month, breakdown' %}

with summed as (
    select
        {{ breakdown }},
        max(unit_size) as unit_size,
        min(last_digit) as last_digit,
        sum(case when stage is not null then printed end) as of_stages,
        sum(case when stage = 2 then printed else 0 end) as special_mention,
        sum(case when stage between 3 and 5 then printed else 0 end) as non_performing,
        max(case when stage is null then printed end) as next_amount,
        bool_or(stage is null and is_total and not is_allowance and not {{ says('words', 'net') }}) as has_total,
        count(case when stage = 2 then 1 end) > 0 as has_stage_2,
        count(case when stage between 3 and 5 then 1 end) > 0 as has_stage_3,
        max(stage) as last_stage,
        min(source_row) as source_row,
        {{ first_by('source_cell', 'place') }} as source_cell,
        {{ first_by('name', 'place') }} as label
    from {{ ref('int_note_stages') }}
    where breakdown is not null
    group by {{ breakdown }}
    having min(stage) = 1 and min(case when stage is not null then printed end) >= 0
),

totalled as (
    select *, case when abs(next_amount - of_stages) <= 2.001 * last_digit then next_amount end as total from summed
),

-- Where no unit is stated, only one can tie.
units as (select cast(power(1000, power_of) as int) as unit_size from (select {{ each_number(0, 2) }} as power_of) as powers)

select
    {{ statement_keys('periods') }},
    periods.filed_on,
    periods.is_filed_on_estimated,
    periods.loans_net,
    periods.year,
    periods.month,
    totalled.basis as stated_basis,
    totalled.year as stated_year,
    totalled.month as stated_month,
    {% for column in 'source_file source_row source_cell label table_number direction line breakdown'.split() -%}
        totalled.{{ column }},
    {% endfor -%}
    row_number() over (
        partition by periods.source_file, periods.basis, periods.month_index
        order by
            totalled.table_number, totalled.direction, totalled.line, totalled.breakdown, units.unit_size,
            totalled.basis, totalled.year, totalled.month
    ) as breakdown_id,
    units.unit_size,
    totalled.unit_size is not null as has_unit,
    greatest(totalled.last_digit * units.unit_size, {{ last_digit('periods.unit_size') }}, 1) as step,
    coalesce(totalled.total, totalled.of_stages) as printed_gross,
    coalesce(totalled.total, totalled.of_stages) * units.unit_size as gross,
    totalled.special_mention * units.unit_size as special_mention,
    totalled.non_performing * units.unit_size as non_performing,
    {{ is_surely_of('totalled', 'periods') }} as is_placed,
    totalled.last_stage,
    totalled.total is not null as has_total,
    case when totalled.total is null and totalled.has_total then totalled.next_amount * units.unit_size end as wrong_total,
    -- Only the last stages may be left out, as nil, and only above a total. "Performing" beside "non-performing" alone holds stage 2.
    case
        when totalled.has_stage_3 then totalled.has_stage_2
        else totalled.last_stage <= 2 and totalled.total is not null
    end as is_whole
from totalled
inner join {{ ref('int_note_periods') }} as periods on {{ may_be_of('totalled', 'periods') }} and periods.months = 0
inner join units on coalesce(totalled.unit_size, units.unit_size) = units.unit_size
where totalled.of_stages > 0
