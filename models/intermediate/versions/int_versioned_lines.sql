-- Every line with its version, and with whether it fills a gap or is set aside.

{{ config(materialized='ephemeral') }}

select
    all_lines.*,
    coalesce(all_lines.part, '') as part_key,
    coalesce(all_lines.filed_on, {{ undated() }}) as version,
    coalesce(choices.source_choice = 'fills', false) as fills,
    coalesce(choices.source_choice = 'set_aside', false) as is_set_aside
from {{ ref('int_lines') }} as all_lines
left join {{ ref('int_source_choices') }} as choices
    on
        {{ same_figure('all_lines', 'choices', 'is_filed is_summary') }}
        and coalesce(all_lines.filed_on, {{ undated() }}) = choices.version
