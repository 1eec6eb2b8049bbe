select * from {{ source('marts', 'ratio_values') }} where rulebook = 'efin' and ratio = 'roe_pct'
