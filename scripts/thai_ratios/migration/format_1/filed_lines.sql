-- Format 1 kept each label on its lines, with no heading and no mark of a subtotal.

create view migrated.workings.stg_filed_lines as
select * exclude (statement, section, label), hash(symbol, statement, section, label) as wording_id
from earlier.workings.stg_filed_lines;

create view migrated.workings.stg_filed_wordings as
select
    hash(symbol, lines.statement, section, label) as wording_id, lines.statement, section, label,
    '' as heading, null::boolean as is_subtotal, 'part' as role,
    min(account) filter (lines.role in ('total', 'part', 'last_resort')) as accounts
from earlier.workings.stg_filed_lines as lines
left join earlier.workings.accounts using (account_id)
group by symbol, lines.statement, section, label;
