{{ family_table('sec', 'life_insurance') }}
