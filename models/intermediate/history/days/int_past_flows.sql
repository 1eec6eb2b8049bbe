{{ config(materialized='view') }}

{{ statements_of_each_day(ref('int_flows'), ref('int_earlier_flows')) }}
