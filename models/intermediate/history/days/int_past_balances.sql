{{ config(materialized='view') }}

{{ statements_of_each_day(ref('int_balances'), ref('int_earlier_balances')) }}
