{{ family_table('efin', 'bank') }}
