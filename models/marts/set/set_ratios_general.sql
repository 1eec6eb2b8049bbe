{{ family_table('set', 'general') }}
