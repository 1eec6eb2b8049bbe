{# The columns of every check. `detail` is a `message`, and `source` the alias of a row that has a file, row and cell. #}
{% macro finding(kind, detail, symbol='symbol', month='null', source=none) -%}
    {{ kind }} as kind,
    {{ as_text(symbol) }} as symbol,
    cast({{ month }} as int) as month_index,
    {{ detail }} as detail,
    {% if source is false -%}
        {{ as_text('null') }} as source_file, cast(null as int) as source_row, {{ as_text('null') }} as source_cell
    {%- else -%}
        {{ source_columns(source) }}
    {%- endif %}
{%- endmacro %}


{# A number with commas between its thousands, and two decimals unless both are 0. #}
{% macro grouped_digits(number) -%}
    replace({{ adapter.dispatch('grouped_digits', 'thai_ratios')(as_baht(number)) }}, '.00', '')
{%- endmacro %}

{% macro default__grouped_digits(number) -%} to_char({{ number }}, 'FM9,999,999,999,999,990.00') {%- endmacro %}
{% macro duckdb__grouped_digits(number) -%} format('{:,.2f}', cast({{ number }} as double)) {%- endmacro %}
{% macro spark__grouped_digits(number) -%} format_number({{ number }}, 2) {%- endmacro %}


{# A number as text, with up to four decimals. #}
{% macro plain_number(number) -%}
    case when abs({{ number }}) < 1e18
        then trim(trailing '.' from trim(trailing '0' from {{ as_text('cast(' ~ number ~ ' as decimal(24, 4))') }}))
    end
{%- endmacro %}


{# The last digit that a statement prints: millions come with two decimals. #}
{% macro last_digit(unit_size) -%} least({{ unit_size }}, 10000) {%- endmacro %}


{#
    Whether amounts that should cancel do not, even allowing for rounding. They were rounded to their last digit, or to
    the largest power of ten that divides them all, if that is no coarser than their unit or is tiny beside them.
    With `at_most`, whole units excuse no more than that share of the total: 7 and 3 million do not make 12.
#}
{% macro beyond_rounding(total, parts, steps, at_most=none) -%}
    {%- set difference = 'abs(' ~ total ~ ' - ' ~ parts | join(' - ') ~ ')' -%}
    case when {{ difference }} > {{ steps }} * {{ last_digit('unit_size') }} then {{ difference }} > {{ steps }} * least(
        case
            {%- for step in [1000000, 100000, 10000, 1000, 100, 10] %}
            when {{ ([total] + parts) | join(' % ' ~ step ~ ' = 0 and ') }} % {{ step }} = 0 then {{ step }}
            {%- endfor %}
            else 1
        end,
        greatest(
            {% if at_most %}least(unit_size, abs({{ total }}) * {{ at_most / steps }}){% else %}unit_size{% endif %},
            abs({{ total }}) / 10000
        )
    ) end
{%- endmacro %}


{# The rows of `checks` that have one severity, as the findings mart shows them. #}
{% macro finding_messages(checks, severity) -%}
    select
        kinds.severity,
        worded.kind,
        nullif(worded.symbol, '') as symbol,
        {{ month_end('worded.month_index') }} as period_end,
        {{ source_columns('worded') }},
        worded.message || ' ' || kinds.advice_en as message,
        worded.message_th || ' — ' || kinds.advice_th as message_th
    from ({{ with_sentences(checks) }}) as worded
    inner join {{ ref('messages') }} as kinds on worded.kind = kinds.key
    where kinds.severity = '{{ severity }}'
{%- endmacro %}
