-- The loans of each balance sheet, from the tables that tie to it: a row for each printed amount that counts.

{{ config(materialized=shared_step()) }}

{% set sheet = 'source_file basis month_index' %}
{% set sums = ['gross', 'allowance', 'special_mention', 'non_performing'] %}
{% set first_rival = 'case when of_best is null then 1e9 else preference end' %}

with ties as (select * from {{ ref('int_note_ties') }}),

breakdowns as (select * from {{ ref('int_note_breakdowns') }}),

rivals as (
    select
        best.source_file,
        best.basis,
        best.month_index,
        {% for side in ['best', 'other'] -%}
            case
                {% for column in sums -%}
                    when abs(best.{{ column }} - other.{{ column }}) >= (other.size + 2) * other.step then {{ side }}.{{ column }}
                {% endfor -%}
            end as of_{{ side }},
        {% endfor -%}
        other.preference
    from ties as best
    inner join ties as other on {{ same('best', 'other', sheet) }} and best.preference = 1
),

verdicts as (
    select
        source_file,
        basis,
        month_index,
        {{ first_by('of_best', first_rival) }} as of_best,
        {{ first_by('of_other', first_rival) }} as of_other
    from rivals
    group by source_file, basis, month_index
),

chosen as (
    select
        breakdowns.*,
        portfolios.allowance,
        portfolios.label as allowance_label,
        portfolios.source_row as allowance_row,
        portfolios.source_cell as allowance_cell
    from ties
    inner join verdicts on {{ same('ties', 'verdicts', sheet) }} and verdicts.of_best is null
    inner join {{ ref('int_note_portfolios') }} as portfolios
        on {{ same('ties', 'portfolios', sheet) }} and {{ lists('ties.members', as_text('portfolios.portfolio_id')) }}
    inner join breakdowns on {{ same('portfolios', 'breakdowns', sheet ~ ' breakdown_id') }}
    where ties.preference = 1
),

allowances as (
    select
        {{ statement_keys() }}, filed_on, is_filed_on_estimated, unit_size, allowance, source_file,
        allowance_label as label, allowance_row as source_row, allowance_cell as source_cell
    from chosen
    where allowance_cell != ''
),

stages as (
    select source_file, source_row, source_cell, table_number, direction, line, breakdown, basis, year, month, stage, printed, name as label
    from {{ ref('int_note_stages') }}
),

accounts as (
    select 'loans_gross' as account, 1 as first_stage, 6 as last_stage
    union all
    select 'special_mention_loans' as account, 2 as first_stage, 2 as last_stage
    union all
    select 'non_performing_loans' as account, 3 as first_stage, 5 as last_stage
),

-- What to show where nothing ties: a breakdown that does not add up, else the largest.
untied as (
    select
        breakdowns.*,
        verdicts.of_best,
        verdicts.of_other,
        case
            when verdicts.of_best is not null then 'rivals'
            when breakdowns.wrong_total is not null then 'stages_do_not_add_up'
            else 'no_tie'
        end as problem,
        row_number() over (
            partition by breakdowns.source_file, breakdowns.basis, breakdowns.month_index
            order by
                case when breakdowns.wrong_total > breakdowns.loans_net / 20 then 0 else 1 end asc,
                breakdowns.gross desc,
                breakdowns.breakdown_id asc
        ) as place
    from breakdowns
    inner join {{ ref('int_companies') }} as companies on breakdowns.symbol = companies.symbol
    left join verdicts on {{ same('breakdowns', 'verdicts', sheet) }}
    where
        (verdicts.source_file is null or verdicts.of_best is not null)
        and (breakdowns.has_unit or breakdowns.gross < 30 * breakdowns.loans_net)
        -- A lender whose net loans were not recognised has nothing to tie to. Any other company's stages are not of loans.
        and (
            breakdowns.loans_net > 0
            or (companies.statement_type in ('bank', 'finance') and breakdowns.is_whole and breakdowns.is_placed)
        )
)

select
    {{ note_reading(
        'chosen', 'accounts.account',
        "case when stages.stage is null and accounts.first_stage > 1 then 0 else stages.printed * chosen.unit_size end",
        'chosen.unit_size', 'stages'
    ) }}
from chosen
inner join stages
    on
        {{ same('chosen', 'stages', 'source_file table_number direction line breakdown') }}
        {% for fact in ['basis', 'year', 'month'] -%}
            and {{ same_or_both_null('chosen.stated_' ~ fact, 'stages.' ~ fact) }}
        {% endfor %}
inner join accounts
    on case
        when accounts.first_stage = 1 and chosen.has_total then stages.stage is null
        -- A stage that is left out is nil, as its total shows.
        when stages.stage is null then chosen.last_stage < accounts.first_stage
        else stages.stage between accounts.first_stage and accounts.last_stage
    end

union all

select {{ note_reading('allowances', "'loan_allowance'", 'allowances.allowance', 'allowances.unit_size', 'allowances') }}
from allowances

union all

select
    {{ note_reading(
        'untied', "'non_performing_loans'", 'coalesce(untied.of_best, untied.gross)', 'untied.unit_size', 'untied',
        'untied.problem', 'coalesce(untied.of_other, untied.wrong_total, untied.loans_net, 0)'
    ) }}
from untied
where untied.place = 1
