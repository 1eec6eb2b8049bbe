sources:
  - name: workings
    database: warehouse
    tables:
      - name: int_measures
  - name: marts
    database: warehouse
    tables:
      - name: ratio_values
