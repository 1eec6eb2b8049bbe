-- It did not record which folder it was built from.

create view migrated.marts.build_info as select *, null::text as input_folder_id from earlier.marts.build_info;
