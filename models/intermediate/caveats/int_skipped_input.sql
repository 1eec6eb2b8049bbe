-- Each file or row that was skipped, with the input that it belongs to, and its company and period where they are known.

with other_rows as (
    {% for input, model, month, counts in [
        ('fiscal_years', 'int_given_years', 'null', 'true'),
        ('account_aliases', 'stg_account_aliases', 'null', 'true'),
        ('covenants', 'int_covenants', 'null', 'true'),
        ('collateral', 'int_collateral', 'null', 'not is_after_as_of'),
        ('market_caps', 'int_market_caps', month_index('dated'), 'not is_after_as_of and not is_empty'),
    ] %}
        select nullif(symbol, '') as symbol, '{{ input }}' as input, cast({{ month }} as int) as month_index, source_file, source_row
        from {{ ref(model) }}
        where problem is not null and {{ counts }}
        {% if not loop.last %}
            union distinct
        {% endif %}
    {% endfor %}
),

skipped_rows as (
    select * from other_rows
    union distinct
    select symbol, 'statement_lines' as input, cast({{ month_index('period_end') }} as int) as month_index, source_file, source_row
    from {{ ref('int_input_errors') }} as errors
    where
        symbol is not null
        and kind != 'unreadable_file'
        and not exists (select 1 from other_rows where errors.source_file = other_rows.source_file)
)

select *, cast(null as date) as filed_on from skipped_rows
union all
select symbol, input, cast(null as int) as month_index, source_file, cast(null as int) as source_row, filed_on
from {{ ref('stg_skipped_files') }}
where filed_on is null or filed_on <= {{ as_of() }}
