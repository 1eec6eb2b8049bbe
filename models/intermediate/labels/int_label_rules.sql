-- The rules that give a label its account, and those that give a typed label its section, in one shape.

{{ config(materialized='ephemeral') }}

select
    priority,
    sections,
    companies,
    starts_with,
    all_of,
    none_of,
    may_have,
    only_with,
    direction,
    reads_heading,
    guards_words,
    role,
    accounts
from {{ ref('filing_rules') }}

union all

select
    priority + {{ first_section_rule() }} as priority,
    statements as sections,
    companies,
    starts_with,
    all_of,
    none_of,
    {{ as_text('null') }} as may_have,
    only_with,
    {{ as_text('null') }} as direction,
    false as reads_heading,
    false as guards_words,
    'section' as role,
    {{ as_text('null') }} as accounts
from {{ ref('section_rules') }}
