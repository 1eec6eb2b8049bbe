-- Every line with its version, and with the ruling on its source if there is one.

{{ config(materialized='ephemeral') }}

select
    all_lines.*,
    coalesce(all_lines.part, '') as part_key,
    coalesce(all_lines.filed_on, {{ undated() }}) as version,
    {% if has_rows(ref('int_source_rulings')) == 'true' -%}
        coalesce(rulings.ruling = 'fills', false) as fills,
        coalesce(rulings.ruling = 'set_aside', false) as is_set_aside
    from {{ ref('int_lines') }} as all_lines
    left join {{ ref('int_source_rulings') }} as rulings
        on
            {{ same_figure('all_lines', 'rulings', 'is_filed is_summary') }}
            and coalesce(all_lines.filed_on, {{ undated() }}) = rulings.version
    {%- else -%}
        false as fills,
        false as is_set_aside
    from {{ ref('int_lines') }} as all_lines
    {%- endif %}
