{{ family_table('common', 'other') }}
