{{ family_table('sec', 'general') }}
