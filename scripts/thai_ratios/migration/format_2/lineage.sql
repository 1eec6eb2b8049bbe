-- What the values of formats 1 and 2 rest on. The two lists are those releases' formulas, so they never change.

create table migrated.workings.int_formula_terms as from read_csv(getvariable('step') || '/formula_terms.csv');

create table migrated.workings.int_window_forms as from read_csv(getvariable('step') || '/window_forms.csv');

create view migrated.workings.int_covenant_terms as
with sums as (
    select distinct symbol, formula, unnest(['numerator', 'denominator']) as side, unnest(string_split(formula, ' / ')) as sum
    from earlier.marts.sec_covenants
    where ratio is null
),

signed as (
    select *, unnest(names) as name, generate_subscripts(names, 1) as place
    from (select *, regexp_extract_all(replace(sum, ' ', ''), '-?\w+') as names from sums)
)

select
    symbol, formula, side, place, if(name like '-%', -1, 1) as sign,
    if(kind = 'flow' or ltrim(name, '-') = 'ebitda', 'ttm_', '') || ltrim(name, '-') as term
from signed
left join earlier.workings.accounts on ltrim(name, '-') = account;
