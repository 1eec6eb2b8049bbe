{{ family_table('efin', 'insurance') }}
