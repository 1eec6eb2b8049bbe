{{ family_table('efin', 'fund') }}
