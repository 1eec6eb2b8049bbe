# For plain dbt in a checkout. The thai-ratios command writes a profile of its own.
thai_ratios:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('THAI_RATIOS_DBT_DATABASE', 'dev.duckdb') }}"
      threads: 1
