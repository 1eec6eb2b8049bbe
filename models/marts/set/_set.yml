models:
  - name: set_changes
    description: "SET's amounts, its ratios and the main lines behind them, against the same period a year earlier."
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, item]}}]
    columns:
      - {name: symbol, data_type: string, description: "The company's symbol."}
      - {name: basis, data_type: string, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, data_type: date, description: "The last day of the period's last month."}
      - name: item
        data_type: string
        description: "A column of set_ratios_general, or a main line. Flows are for the year to date."
      - name: value
        data_type: &double "{{ 'double precision' if target.type == 'postgres' else 'double' }}"
        description: "The item in this period."
      - {name: year_ago_value, data_type: *double, description: "The item twelve months earlier."}
      - {name: change, data_type: *double, description: "value less year_ago_value. Null if either is."}
      - name: change_pct
        data_type: *double
        description: "The change as a percentage of year_ago_value. Null (N.M.) also if that is zero or negative."
