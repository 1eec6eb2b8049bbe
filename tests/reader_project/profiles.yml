analyst:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: analyst.duckdb
      attach:
        - {path: "{{ env_var('THAI_RATIOS_WAREHOUSE', 'warehouse.duckdb') }}", alias: warehouse, read_only: true}
