{{ family_table('sec', 'securities') }}
