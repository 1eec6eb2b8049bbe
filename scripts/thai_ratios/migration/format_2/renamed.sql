-- Private tables that the reports read, under today's names.

create view migrated.workings.int_market_caps as from earlier.workings.stg_market_caps;

create view migrated.workings.int_covenants as from earlier.workings.stg_covenants;

create view migrated.workings.int_collateral as from earlier.workings.stg_collateral;

create view migrated.workings.int_table_periods as
select heading_id as period_id, month_index from earlier.workings.stg_headings;

create view migrated.workings.int_table_conventions as
select convention, heading_id as period_id, symbol, account, source_file, source_cell from earlier.workings.stg_conventions;
