models:
  - name: set_changes
    description: >-
      SET's amounts, its ratios and the main lines behind them, against the same period a year earlier.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: item, description: "A column of set_ratios_general, or a main line. Flows are for the year to date."}
      - {name: value, description: "The item in this period."}
      - {name: year_ago_value, description: "The item twelve months earlier."}
      - {name: change, description: "value less year_ago_value. Null if either is."}
      - name: change_pct
        description: >-
          The change as a percentage of year_ago_value. Null (N.M.) also if that is zero or negative.
