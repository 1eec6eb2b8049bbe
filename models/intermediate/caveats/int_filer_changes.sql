-- A filer's name that differs from the one in the symbol's filing before. Legal forms, spacing and case are no
-- change, and a Thai name is compared only with Thai ones: a company may file in both languages.

{% set ignored = [
    'และบริษัทย่อย', 'และกิจการย่อย', '|and|', '|its|', '|subsidiaries|', '|subsidiary|', '|the|',
    'บริษัท', 'จำกัด', 'มหาชน', 'บมจ', '|public|', '|company|', '|limited|', '|co|', '|ltd|', '|pcl|', '|plc|',
] %}
{% set own_name = 'replace(' * ignored | length ~ "barred, '" ~ ignored | join("', '|'), '") ~ "', '|')" %}

with typed as (
    select
        *,
        '|' || {{ barred_key('name') }} || '|' as barred,
        {{ matches('name', "'[ก-ฮ]'") }} as is_thai
    from {{ ref('stg_filers') }}
),

keyed as (select *, replace({{ own_name }}, '|', '') as name_key from typed),

with_earlier as (
    select
        *,
        lag(name_key) over (partition by symbol, is_thai order by month_index, filed_on, source_file) as earlier_key,
        lag(filer) over (partition by symbol, is_thai order by month_index, filed_on, source_file) as earlier_filer
    from keyed
    where name_key != '' and (filed_on is null or filed_on <= {{ as_of() }})
)

select symbol, month_index, filed_on, earlier_filer, filer, {{ source_columns() }}
from with_earlier
where name_key != earlier_key
