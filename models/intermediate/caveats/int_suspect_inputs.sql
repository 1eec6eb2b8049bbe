-- Each column of int_measures, and each window over one, that rests on something suspect, in each period, with the cause.

{% set window = 'symbol basis month_index input' %}
{% set revision = {
    'basis': 'basis', 'account': 'account', 'months': 'months', 'end': month_end('month_index'),
    'day': 'revised_on', 'old': 'old_amount', 'new': 'new_amount',
} %}

with figures as (select * from {{ ref('int_suspect_figures') }}),

terms as (select * from {{ ref('int_suspect_window_figures') }}),

mixed as (
    select
        revised.month_index as window_month,
        revised.input,
        pairs.*,
        row_number() over (
            partition by revised.symbol, revised.basis, revised.month_index, revised.input, pairs.opens_after
            order by pairs.revised_on desc, pairs.month_index desc, pairs.stale_month desc, pairs.months asc, pairs.stale_months asc
        ) as nth
    from terms as revised
    inner join terms as stale on {{ same('revised', 'stale', window) }} and revised.factor * stale.factor < 0
    inner join {{ ref('int_stale_pairs') }} as pairs
        on
            {{ same('revised', 'pairs', 'symbol basis account') }}
            and revised.figure_month = pairs.month_index
            and revised.figure_months = pairs.months
            and stale.figure_month = pairs.stale_month
            and stale.figure_months = pairs.stale_months
),

differences as (
    select
        symbol,
        basis,
        month_index,
        input,
        account,
        opens_after,
        max(case when factor > 0 then figure_month end) as later_month,
        max(case when factor < 0 then figure_month end) as earlier_month,
        sum(factor * amount) as difference
    from terms
    where account in ('{{ rising_accounts() | join("', '") }}')
    group by symbol, basis, month_index, input, account, opens_after
    having min(factor) < 0 and sum(factor * amount) <= -2 * {{ last_digit('max(unit_size)') }}
),

valuations as (
    select
        periods.symbol,
        periods.basis,
        periods.month_index,
        periods.period_end,
        periods.market_cap_date,
        periods.market_cap,
        ratios.book_beside_market_cap as book
    from {{ ref('int_efin_ratios') }} as ratios
    inner join {{ ref('int_periods') }} as periods on {{ same('ratios', 'periods', 'symbol basis month_index') }}
    where periods.market_cap is not null
),

suspects as (
    select symbol, basis, month_index, shows_in as input, account, {{ cause_columns() }}
    from figures
    where months = 0

    union all

    select terms.symbol, terms.basis, terms.month_index, terms.input, figures.account, {{ cause_columns('figures') }}
    from terms
    inner join figures
        on
            {{ same('terms', 'figures', 'symbol basis') }}
            and terms.account = figures.shows_in
            and terms.figure_month = figures.month_index
            and terms.figure_months = figures.months

    union all

    select
        symbol,
        basis,
        window_month as month_index,
        input,
        account,
        'mixed_versions' as caveat,
        case
            when is_by_comparison then {{ message('comparative_revised', **revision) }}
            else {{ message('mixed_versions', **revision) }}
        end || {{ message('not_filed_since', months='stale_months', end=month_end('stale_month')) }} as detail,
        {{ as_text('revised_on') }} as topic,
        month_index as cause_month,
        months as cause_months
    from mixed
    where nth = 1

    union all

    select
        symbol,
        basis,
        month_index,
        input,
        account,
        'odd_sign' as caveat,
        {{ message(
            'year_to_date_falls', basis='basis', account='account', amount='-difference',
            first=month_end('earlier_month'), last=month_end('later_month')
        ) }} as detail,
        account || ' ' || {{ as_text('opens_after') }} as topic,
        later_month as cause_month,
        cast(later_month - opens_after as smallint) as cause_months
    from differences

    union all

    select
        symbol,
        basis,
        month_index,
        'market_cap' as input,
        'market_cap' as account,
        caveat,
        detail,
        'market_cap' as topic,
        month_index as cause_month,
        cast(null as smallint) as cause_months
    from ({{ valuation_doubts('valuations') }}) as doubts

    {% for model in ['int_mixed_averages', 'int_averages_across_zero', 'int_two_filer_windows'] %}
        union all
        select * from {{ ref(model) }}
    {% endfor %}
)

select * from ({{ with_sentences('suspects') }}) as worded
