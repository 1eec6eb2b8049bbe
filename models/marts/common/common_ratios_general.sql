{{ family_table('common', 'general') }}
