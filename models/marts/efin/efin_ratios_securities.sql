{{ family_table('efin', 'securities') }}
