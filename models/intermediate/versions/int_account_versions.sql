-- The history of each figure that has several versions. `is_counted` marks the row that the ratios use: the last, or under
-- --first-reported the last before the figure first changed.
-- depends_on: {{ ref('int_statement_versions') }} {{ ref('int_companies') }} {{ ref('accounts') }}

{% set statement = 'symbol basis month_index months statement' %}

{% if keeps_first_reported() == 'false' %}
    select *, next_version is null as is_counted from {{ ref('int_figure_history') }}
{% else %}
    with changes as (
        select
            *,
            min(version) over figure as first_version,
            min(case when previous_version is not null and amount is distinct from previous_amount then version end)
                over figure as first_changed_on
        from {{ ref('int_figure_history') }}
        window figure as (partition by {{ figure_keys() }})
    ),

    named as (
        select changes.*, accounts.account
        from changes
        inner join {{ ref('accounts') }} as accounts on changes.account_id = accounts.account_id
    ),

    days as (
        select
            *,
            version > min(case when replaces_all then version end) over (partition by {{ statement_keys() }}, statement)
                as was_complete
        from {{ ref('int_statement_versions') }}
    ),

    first_days as (select distinct {{ statement_keys() }}, statement, first_version as version from changes),

    -- What each statement gave before a day. A total that could be derived then was reported then.
    known_before as (
        select
            {{ statement_keys('days') }},
            days.statement,
            days.version,
            {{ given_list('named.account', 'named.amount is not null') }} as given_accounts,
            bool_or(days.was_complete) as was_complete
        from days
        inner join first_days on {{ same('days', 'first_days', statement ~ ' version') }}
        inner join named on {{ same('days', 'named', statement) }}
        where named.previous_version is null and named.version < days.version
        group by {{ statement_keys('days') }}, days.statement, days.version
    ),

    in_statements as (
        select named.*, known_before.given_accounts, known_before.was_complete, companies.statement_type
        from named
        inner join {{ ref('int_companies') }} as companies on named.symbol = companies.symbol
        left join known_before on {{ same('named', 'known_before', statement) }} and named.first_version = known_before.version
    )

    select
        {{ figure_keys() }},
        statement,
        is_complete,
        version,
        amount,
        unit_size,
        amount_version,
        is_given,
        is_from_parts,
        previous_version,
        previous_amount,
        next_version,
        (next_version is not distinct from first_changed_on)
        and (given_accounts is null or not {{ is_derivable('was_complete') }}) as is_counted
    from in_statements
{% endif %}
