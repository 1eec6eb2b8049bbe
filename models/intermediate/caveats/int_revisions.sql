-- Each filing that changed a figure by more than 1%. A derived total changes with what it is made from.

with single_links as (select * from {{ ref('int_derivation_terms') }}),

-- The owners' equity may come from a total equity that was derived too.
links as (
    select total, source, factor, link, link as first_link from single_links
    union all
    select later.total, earlier.source, later.factor * earlier.factor as factor, later.link, earlier.link as first_link
    from single_links as later
    inner join single_links as earlier on later.source = earlier.total
),

given_changes as (
    select
        {{ statement_keys('versions') }},
        accounts.account,
        versions.version,
        versions.previous_amount as old_amount,
        versions.amount as new_amount
    from {{ ref('int_account_versions') }} as versions
    inner join {{ ref('accounts') }} as accounts on versions.account_id = accounts.account_id
    where versions.amount != versions.previous_amount and not {{ keeps_first_reported() }}
),

derived_changes as (
    {% for model, accounts in [('int_balances', balance_accounts()), ('int_flows', flow_accounts())] %}
        select
            {{ statement_keys('statements') }},
            links.total as account,
            given_changes.version,
            sum(links.factor * (given_changes.new_amount - given_changes.old_amount)) as change,
            max({{ as_double(column_named('links.total', accounts | map(attribute='account') | list, 'statements.')) }}) as last_amount
        from {{ ref(model) }} as statements
        inner join given_changes on {{ same('statements', 'given_changes') }}
        inner join links on given_changes.account = links.source
        where {{ lists('statements.derivations', 'links.link') }} and {{ lists('statements.derivations', 'links.first_link') }}
        group by {{ statement_keys('statements') }}, links.total, given_changes.version
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

counted_back as (
    select
        *,
        last_amount - sum(change) over (partition by {{ statement_keys() }}, account order by version desc) as old_amount
    from derived_changes
),

changes as (
    select * from given_changes
    union all
    select {{ statement_keys() }}, account, version, old_amount, old_amount + change as new_amount from counted_back
)

select * from changes
where abs({{ as_baht('new_amount') }} - {{ as_baht('old_amount') }}) * 100 > abs({{ as_baht('old_amount') }})
