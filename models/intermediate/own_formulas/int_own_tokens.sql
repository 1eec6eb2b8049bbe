-- Each sum that a user wrote, cut into tokens, the last of which is `end`. The text is only ever cut and compared.
-- `level` counts the brackets around a token, and `fault` says why it cannot stand where it does.

{{ config(materialized='ephemeral') }}

{% set longest = 1000 %}
{% set breaks = '+-*/() ' %}
{% set may_follow = {
    'start open': 'plus minus factor window name open',
    'plus minus': 'factor window name open',
    'factor': 'times',
    'times': 'window name open',
    'window': 'open',
    'name close': 'plus minus then_times close end',
    'then_times': 'later_factor',
    'later_factor': 'plus minus close end',
} %}

{% set flow_window_names = "'" ~ flow_windows() | join("', '") ~ "'" %}
{% set cases = [] %}
{% for before, after in may_follow.items() %}
    {% do cases.append(
        "when coalesce(lag(kind) over in_order, 'start') in ('" ~ before.split() | join("', '")
        ~ "') then kind in ('" ~ after.split() | join("', '") ~ "')"
    ) %}
{% endfor %}
{% set may_stand_here = 'case ' ~ cases | join(' ') ~ ' end' %}

with sums as (
    {% for model in ['stg_own_ratios', 'stg_covenants'] %}
        select numerator as text_of_sum from {{ ref(model) }}
        union distinct
        select denominator as text_of_sum from {{ ref(model) }}
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
),

places as (
    select
        text_of_sum,
        -- With a space for each sign, and one before the first character, a word is whatever follows a space.
        translate(' ' || substr(text_of_sum, 1, {{ longest }}), '{{ breaks }}', '{{ ' ' * breaks | length }}') as words,
        {{ each_number(1, 'least(length(text_of_sum), ' ~ longest ~ ') + 1') }} as place
    from sums
    where text_of_sum is not null
),

cut as (
    select
        text_of_sum,
        place,
        case
            when place = length(words) then ''
            when substr(words, place + 1, 1) = ' ' then nullif(substr(text_of_sum, place, 1), ' ')
            when substr(words, place, 1) = ' ' then split_part(substr(words, place + 1), ' ', 1)
        end as token
    from places
),

tokens as (
    select
        cut.*,
        coalesce({{ matches('cut.token', "'^(0|[1-9][0-9]{0,6})([.][0-9]{1,6})?$'") }} and {{ try_number('cut.token') }} > 0, false)
            as is_number,
        known.name is not null as is_name
    from cut
    left join {{ ref('int_own_names') }} as known on cut.token = known.name
    where cut.token is not null
),

kinds as (
    select
        text_of_sum,
        place,
        token,
        case
            when token = '' then 'end'
            {%- for sign, kind in {'+': 'plus', '-': 'minus', '/': 'over', '(': 'open', ')': 'close'}.items() %}
                when token = '{{ sign }}' then '{{ kind }}'
            {%- endfor %}
            when token = '*' then case when lag(is_number) over in_order then 'times' else 'then_times' end
            when is_number then case when lag(token) over in_order = '*' then 'later_factor' else 'factor' end
            when token in ('avg', 'prev', 'year_ago', {{ flow_window_names }}) then 'window'
            when is_name then 'name'
            when {{ matches('token', "'^[0-9.,%]+$'") }} then 'odd_number'
            else 'unknown'
        end as kind,
        case when token = '(' then -1 else 0 end
        + sum(case token when '(' then 1 when ')' then -1 else 0 end) over in_order as level
    from tokens
    window in_order as (partition by text_of_sum order by place)
)

select
    *,
    case
        when kind = 'unknown' then 'formula_unknown_name'
        when kind = 'odd_number' then 'formula_odd_number'
        when kind = 'over' then 'formula_divides'
        when kind = 'end' and length(text_of_sum) > {{ longest }} then 'formula_too_long'
        when level < 0 or not {{ may_stand_here }}
            then case when kind = 'end' then 'formula_ends_early' else 'formula_out_of_place' end
        when kind = 'end' and level > 0 then 'formula_ends_early'
    end as fault
from kinds
window in_order as (partition by text_of_sum order by place)
