{{ family_table('common', 'lender') }}
