{# When this build began, as ISO 8601 text in UTC. #}
{% macro built_at() -%} '{{ run_started_at.strftime("%Y-%m-%dT%H:%M:%SZ") }}' {%- endmacro %}


{#
    The findings of a CTE, each with `first_seen_at`. A finding is one of the replaced warehouse's if it has the same
    words, as when its row has moved. Of the rest, it is one that was in the same place, as when a count in it has grown.
#}
{% macro with_first_seen(findings) -%}
    {%- set columns = ['severity', 'kind', 'symbol', 'period_end', 'source_file', 'source_row', 'source_cell', 'message', 'message_th'] -%}
    with given as ({{ input_table('previous_findings') }}),

    sightings as (
        select {{ columns | join(', ') }}, true as is_now, {{ as_text('null') }} as seen_at from {{ findings }}
        union all
        select
            {{ as_text('null') }}, kind, symbol, cast(period_end as date), {{ source_columns() }}, message, {{ as_text('null') }},
            false, coalesce(given.first_seen_at, previous.built_at)
        from given
        cross join {{ ref('int_previous_build') }} as previous
    ),

    numbered as (
        select
            *,
            row_number() over (
                partition by is_now, kind, symbol, period_end, source_file, message order by source_row, source_cell
            ) as nth
        from sightings
    ),

    by_words as (
        select *, count(*) over same_words as pair_size, min(seen_at) over same_words as seen_by_words
        from numbered
        window same_words as (partition by kind, symbol, period_end, source_file, message, nth)
    ),

    unpaired as (
        select
            *,
            row_number() over (
                partition by is_now, pair_size, kind, symbol, period_end, {{ source_columns() }} order by {{ sortable('message') }}
            ) as nth_in_place
        from by_words
    ),

    by_place as (
        select
            *,
            min(seen_at) over (
                partition by pair_size, kind, symbol, period_end, {{ source_columns() }}, nth_in_place
            ) as seen_by_place
        from unpaired
    )

    select {{ columns | join(', ') }}, coalesce(seen_by_words, seen_by_place, {{ built_at() }}) as first_seen_at
    from by_place
    where is_now
{%- endmacro %}
