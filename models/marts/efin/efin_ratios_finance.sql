{{ family_table('efin', 'finance') }}
