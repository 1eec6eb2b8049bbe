{{ family_table('sec', 'leasing') }}
