{{ family_table('efin', 'general') }}
