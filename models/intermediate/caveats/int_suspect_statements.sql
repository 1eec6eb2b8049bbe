-- Statements that are in doubt as a whole: one that contradicts another of its filing, until a later filing replaces it,
-- and all those of a period for which input was skipped.

{{ config(materialized=shared_step()) }}

with given_accounts as (select * from {{ ref('int_given_accounts') }}),

all_lines as (select * from {{ ref('int_lines') }}),

contradicted as (
    select distinct contradictions.*, all_lines.filed_on
    from all_lines
    inner join {{ ref('stg_contradictions') }} as contradictions
        on {{ same('all_lines', 'contradictions', 'symbol basis month_index months source_file') }}
),

skipped as (
    select * from {{ ref('int_skipped_input') }}
    where input in ('filings', 'factsheets', 'statement_lines', 'fiscal_years', 'account_aliases')
),

-- An undated line, or one dated by its deadline, may have been filed on any day after its period.
filed_periods as (
    select
        symbol,
        month_index,
        min(coalesce(case when not is_filed_on_estimated then filed_on end, {{ month_end('month_index') }})) as first_filed_on
    from all_lines
    where symbol in (select skipped.symbol from skipped where skipped.month_index is null)
    group by symbol, month_index
),

placed as (
    select
        skipped.symbol,
        coalesce(
            skipped.month_index,
            max(case when filed_periods.first_filed_on <= skipped.filed_on then filed_periods.month_index end),
            max(filed_periods.month_index)
        ) as month_index,
        {{ source_place('skipped') }} as place
    from skipped
    left join filed_periods on skipped.symbol = filed_periods.symbol and skipped.month_index is null
    group by skipped.symbol, skipped.month_index, skipped.source_file, skipped.source_row
),

skipped_periods as (
    select symbol, month_index, min({{ sortable('place') }}) as place, count(*) - 1 as others
    from placed
    group by symbol, month_index
),

statements as (
    select {{ statement_keys() }} from {{ ref('int_balances') }}
    union all
    select {{ statement_keys() }} from {{ ref('int_flows') }}
)

select distinct
    {{ statement_keys('contradicted') }},
    contradicted.statement,
    'does_not_add_up' as caveat,
    contradicted.detail
from given_accounts
inner join contradicted on {{ same('given_accounts', 'contradicted', 'symbol basis month_index months statement filed_on') }}

union all

select
    {{ statement_keys('statements') }},
    {{ as_text('null') }} as statement,
    'skipped_input' as caveat,
    {{ message('skipped_input', place='skipped_periods.place', end=month_end('statements.month_index')) }}
    || {{ message('other_skipped', only_if='skipped_periods.others > 0', count='skipped_periods.others') }} as detail
from statements
inner join skipped_periods on {{ same('statements', 'skipped_periods', 'symbol month_index') }}
