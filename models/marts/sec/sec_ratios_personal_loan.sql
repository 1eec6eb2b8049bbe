{{ family_table('sec', 'personal_loan') }}
