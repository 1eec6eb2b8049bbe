-- Every amount of formats 1 and 2 is in baht.

create view migrated.workings.accounts as select *, null::text as unit from earlier.workings.accounts;
