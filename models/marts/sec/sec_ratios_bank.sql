{{ family_table('sec', 'bank') }}
