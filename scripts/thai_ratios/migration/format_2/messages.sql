-- Its messages are finished English sentences. In Thai each gets its kind's name, and a finding its advice too.

create table migrated.workings._kinds as
select key as kind, name_th, advice_th from read_csv(getvariable('messages'), all_varchar = true);

create view migrated.marts.findings as
select
    findings.*,
    concat_ws(' — ', concat_ws(': ', name_th, left(message, -length(advice) - 1)), coalesce(advice_th, advice)) as message_th,
    (select built_at from earlier.marts.build_info) as first_seen_at
from earlier.marts.findings as findings
left join earlier.workings.finding_kinds using (kind)
left join migrated.workings._kinds using (kind);

create view migrated.marts.ratio_caveats as
select caveats.*, concat_ws(': ', name_th, message) as message_th
from earlier.marts.ratio_caveats as caveats left join migrated.workings._kinds on caveat = kind;

create view migrated.marts.covenant_caveats as
select caveats.*, concat_ws(': ', name_th, message) as message_th
from earlier.marts.covenant_caveats as caveats left join migrated.workings._kinds on caveat = kind;

create view migrated.marts.valuation_caveats as
select caveats.*, concat_ws(': ', name_th, message) as message_th
from earlier.marts.valuation_caveats as caveats left join migrated.workings._kinds on caveat = kind;

create view migrated.workings.int_caveats as
select *, cast(null as text) as message_th from earlier.workings.int_caveats;

create view migrated.workings.int_suspect_inputs as
select *, cast(null as text) as message_th from earlier.workings.int_suspect_inputs;
