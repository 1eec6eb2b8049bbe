lender:
  target: duckdb
  outputs:
    duckdb: {type: duckdb, path: lender.duckdb, schema: credit, threads: 1}
