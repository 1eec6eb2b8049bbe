-- Each symbol that a company once had. `input_table` gives every row under one of them its company's present symbol.

with lists as (
    select
        symbol,
        translate(former_symbols, '{{ ",;|\t\n\r\u00a0" }}', '       ') as symbols,
        {{ source_columns() }}
    from {{ ref('stg_companies') }}
),

places as (
    select *, {{ each_number('1', "length(symbols) - length(replace(symbols, ' ', '')) + 1") }} as place
    from lists
    where symbol is not null and symbols is not null
),

claims as (
    select symbol, {{ clean_symbol("split_part(symbols, ' ', place)") }} as former_symbol, {{ source_columns() }}
    from places
),

compared as (
    select
        *,
        min(symbol) over (partition by former_symbol) != max(symbol) over (partition by former_symbol) as is_shared,
        row_number() over (partition by former_symbol, symbol order by source_file, source_row) as nth
    from claims
    where former_symbol not in ('', '-', symbol)
),

listed as (select distinct symbol, source_file from {{ ref('stg_listed_companies') }}),

-- A symbol that one list shows beside its successor has gone to another company.
reused as (
    select distinct compared.former_symbol
    from compared
    inner join listed as former on compared.former_symbol = former.symbol
    inner join listed as present on compared.symbol = present.symbol and former.source_file = present.source_file
    union distinct
    select symbol as former_symbol from lists
)

select
    compared.former_symbol,
    compared.symbol,
    case when compared.is_shared or reused.former_symbol is not null then 'conflicting_company' end as problem,
    case
        when compared.is_shared then {{ message('former_symbol_shared', symbol=quoted('compared.former_symbol')) }}
        else {{ message('former_symbol_listed', symbol=quoted('compared.former_symbol')) }}
    end as problem_detail,
    {{ source_columns('compared') }}
from compared
left join reused on compared.former_symbol = reused.former_symbol
where compared.nth = 1
