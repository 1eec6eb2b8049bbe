{{ family_table('sec', 'asset_management') }}
