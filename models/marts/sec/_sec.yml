models:
  - name: sec_covenants
    description: "Each covenant in each of its issuer's periods: its value, whether it is met, and by how much."
    columns:
      - &symbol {name: symbol, data_type: string, description: "The company's symbol."}
      - {name: basis, data_type: string, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, data_type: date, description: "The last day of the period's last month."}
      - {name: name, data_type: string, description: "The covenant's name, as given."}
      - name: formula
        data_type: string
        description: "The SEC ratio's formula, or the bond's own, in which flows are for the trailing twelve months."
      - name: value
        data_type: &double "{{ 'double precision' if target.type == 'postgres' else 'double' }}"
        description: "The ratio, not rounded. Null if it cannot be known: see status."
      - {name: operator, data_type: string, description: "How the value must stand to the threshold: <, <=, > or >=."}
      - {name: threshold, data_type: *double, description: "The covenant's limit."}
      - name: is_met
        data_type: boolean
        description: "Whether the covenant holds. Null if the value is. A cap on a ratio with a negative denominator is not met."
      - name: headroom
        data_type: *double
        description: >-
          threshold less value for a cap, value less threshold for a floor. It misleads where status is
          negative_denominator: go by is_met.
      - {name: status, data_type: string, description: "{{ doc('status') }}"}
      - {name: ratio, data_type: string, description: "The SEC ratio that the covenant names. Null for a bond's own formula."}

  - name: sec_collateral
    description: "The two ratios that the SEC asks of secured bonds, for each bond and date."
    data_tests: [unique_key: {arguments: {columns: [symbol, bond, date]}}]
    columns:
      - *symbol
      - {name: bond, data_type: string, description: "The bond's name, as given."}
      - {name: date, data_type: date, description: "The day of the valuation."}
      - {name: collateral_to_debt, data_type: *double, description: "collateral_value over secured_debt, in times."}
      - name: collateral_value_pct
        data_type: *double
        description: "collateral_value as a percentage of filing_value: 100 means unchanged."
      - {name: collateral_to_debt_status, data_type: string, description: "ok, or why collateral_to_debt is null."}
      - {name: collateral_value_pct_status, data_type: string, description: "ok, or why collateral_value_pct is null."}
      - {name: collateral_value, data_type: *double, description: "The collateral's value on that day, in baht."}
      - {name: secured_debt, data_type: *double, description: "All debt that the collateral secures, in baht."}
      - {name: filing_value, data_type: *double, description: "The collateral's value in the bond's filing, in baht."}

  - name: sec_no_covenants
    description: "The companies that declared, by a covenant named none, that they have no ratio covenants."
    data_tests: [unique_key: {arguments: {columns: [symbol]}}]
    columns:
      - {name: symbol, data_type: string, description: "The company's symbol."}
