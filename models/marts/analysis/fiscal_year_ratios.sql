select ratios.*, periods.fiscal_year
from {{ ref('ratio_values') }} as ratios
inner join {{ ref('int_periods') }} as periods on {{ same('ratios', 'periods', 'symbol basis period_end') }}
where periods.is_year_end and periods.has_lines
