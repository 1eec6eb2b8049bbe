-- What the values of formats 1 and 2 rest on. The two lists are those releases' formulas, so they never change.

create table migrated.workings.int_window_forms as from read_csv(getvariable('step') || '/window_forms.csv');

create view migrated.workings._covenant_terms as
with sums as (
    select distinct formula, unnest(['numerator', 'denominator']) as side, unnest(string_split(formula, ' / ')) as sum
    from earlier.marts.sec_covenants
    where ratio is null
),

signed as (
    select *, unnest(names) as name, generate_subscripts(names, 1) as place
    from (select *, regexp_extract_all(replace(sum, ' ', ''), '-?\w+') as names from sums)
)

select
    'covenant ' || formula as covenant, 'bank finance securities insurance fund general' as statement_types, side, place,
    if(name like '-%', -1, 1) as sign,
    if(kind = 'flow' or ltrim(name, '-') = 'ebitda', 'ttm_', '') || ltrim(name, '-') as term
from signed
left join earlier.workings.accounts on ltrim(name, '-') = account;

create table migrated.workings._built_in_terms as from read_csv(getvariable('step') || '/formula_terms.csv');

create view migrated.workings.int_formula_terms as
from migrated.workings._built_in_terms
union all by name
select
    'own' as rulebook, 'ratio' as kind, covenant as name, statement_types, 1 as choice,
    place + if(side = 'denominator', 10000, 0) as place, side, sign, term, 0 as months_back, 'required' as role
from migrated.workings._covenant_terms;

create view migrated.workings.int_formulas as
with sides as (
    select
        covenant, statement_types, side,
        trim(string_agg(if(sign < 0, '- ', '+ ') || term, ' ' order by place), '+ ') as sum
    from migrated.workings._covenant_terms
    group by all
)

select rulebook, kind, name, statement_types, formula, needs_positive_denominator from earlier.workings.int_formulas
union all
select
    'own', 'ratio', covenant, statement_types,
    string_agg(if(contains(sum, ' '), '(' || sum || ')', sum), ' / ' order by side desc), 'false'
from sides
group by all;

-- They had no ratios of the user's own.
create view migrated.workings.int_own_ratios as select *, null::text as problem from earlier.workings.ratio_names where false;

create view migrated.workings.int_own_values as
select symbol, basis, month_index, '' as name, false as is_published, 0 as value_status from earlier.workings.int_periods where false;
