-- Each sum that a user wrote, with a row for each name in it: `0.8 * avg(total_equity - goodwill)` is
-- 0.8 * avg_total_equity - 0.8 * avg_goodwill. A sum with a mistake has one row, for the first.

{% set flow_window = "marks.token in ('" ~ flow_windows() | join("', '") ~ "')" %}
{% set largest_factor = 1000001 %}

with tokens as (select * from {{ ref('int_own_tokens') }}),

names as (select * from {{ ref('int_own_names') }}),

well_formed as (
    select * from tokens where text_of_sum not in (select faulty.text_of_sum from tokens as faulty where faulty.fault is not null)
),

-- A minus, a factor or a window reaches to the next sign of its level, or to the bracket that closes around it.
marks as (
    select
        marks.text_of_sum,
        marks.place,
        marks.token,
        marks.kind,
        max(case when bounds.place <= marks.place then bounds.place else 0 end) as reaches_from,
        min(case when bounds.place > marks.place then bounds.place end) as reaches_to
    from well_formed as marks
    inner join well_formed as bounds
        on
            marks.text_of_sum = bounds.text_of_sum
            and (marks.level > bounds.level or (marks.level = bounds.level and bounds.kind in ('plus', 'minus', 'end')))
    where marks.kind in ('minus', 'factor', 'later_factor', 'window')
    group by marks.text_of_sum, marks.place, marks.token, marks.kind
),

marked as (
    select
        terms.text_of_sum,
        terms.place,
        terms.token,
        cast(1 - 2 * (count(case when marks.kind = 'minus' then 1 end) % 2) as int) as sign,
        -- No product of rows is common to all engines. The cast to a decimal below makes it exact again.
        sum(ln(coalesce({{ try_number('marks.token') }}, 1))) as log_of_factor,
        {% for window in ['avg', 'year_ago', 'prev'] -%}
            cast(count(case when marks.token = '{{ window }}' then 1 end) as int) as {{ window }}_count,
        {% endfor -%}
        max(case when {{ flow_window }} then marks.token end) as flow_window,
        min(case when {{ flow_window }} then marks.place end) < max(case when marks.kind = 'window' then marks.place end)
            as has_window_in_flow_window
    from well_formed as terms
    left join marks
        on terms.text_of_sum = marks.text_of_sum and terms.place > marks.reaches_from and terms.place < marks.reaches_to
    where terms.kind = 'name'
    group by terms.text_of_sum, terms.place, terms.token
),

terms as (
    select
        marked.*,
        names.measure_kind,
        names.account,
        names.unit,
        case when names.is_flow then coalesce(marked.flow_window, 'ttm') || '_' else '' end as flow_prefix,
        repeat('avg_', marked.avg_count) || repeat('year_ago_', marked.year_ago_count) || repeat('prev_', marked.prev_count)
            as window_prefix,
        case
            when marked.flow_window is not null and not names.is_flow then 'formula_not_a_flow'
            when marked.has_window_in_flow_window or marked.avg_count > 1 then 'formula_window_in_window'
            when abs(marked.log_of_factor) > ln({{ largest_factor }}) then 'formula_odd_factor'
        end as fault
    from marked
    inner join names on marked.token = names.name
),

faults as (
    select *, row_number() over (partition by text_of_sum order by place) as nth
    from (
        select text_of_sum, place, token, fault from tokens
        union all
        select text_of_sum, place, token, fault from terms
    ) as checked
    where fault is not null
),

unknown_names as (select token as text from faults where nth = 1 and fault = 'formula_unknown_name'),

known_names as (select name as text, name as shown from names),

nearest as ({{ nearest_texts('unknown_names', 'known_names') }}),

sound as (select * from terms where text_of_sum not in (select faults.text_of_sum from faults))

select
    text_of_sum,
    place,
    sign,
    cast(exp(log_of_factor) as decimal(14, 7)) as factor,
    window_prefix || flow_prefix || token as term,
    replace(replace(window_prefix || flow_prefix, '_', '('), 'year(', 'year_') || token
    || repeat(')', avg_count + year_ago_count + prev_count + case when flow_prefix = '' then 0 else 1 end) as readable_term,
    flow_prefix || token as measure,
    measure_kind,
    account,
    unit,
    12 * year_ago_count + 3 * prev_count as months_back,
    avg_count = 1 as is_average,
    {{ as_text('null') }} as problem_detail
from sound

union all

select
    faults.text_of_sum,
    faults.place,
    cast(null as int) as sign,
    cast(null as decimal(14, 7)) as factor,
    {% for column in ['term', 'readable_term', 'measure', 'measure_kind', 'account', 'unit'] -%}
        {{ as_text('null') }} as {{ column }},
    {% endfor -%}
    cast(null as int) as months_back,
    cast(null as boolean) as is_average,
    {{ message('formula_fault', place='faults.place', token=quoted('faults.token'), fault='faults.fault', only_if="faults.token != ''") }}
    || {{ message('formula_end_fault', fault='faults.fault', only_if="faults.token = ''") }}
    || {{ message('formula_nearest', nearest='nearest.nearest', only_if='nearest.nearest is not null') }} as problem_detail
from faults
left join nearest on faults.token = nearest.text
where faults.nth = 1
