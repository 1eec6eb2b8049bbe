models:
  - name: sec_covenants
    description: >-
      Each covenant in each of its issuer's periods: its value, whether it is met, and by how much.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: basis, description: "The statements used: consolidated, separate or equity_method."}
      - {name: period_end, description: "The last day of the period's last month."}
      - {name: name, description: "The covenant's name, as given."}
      - name: formula
        description: >-
          The SEC ratio's formula, or the bond's own, in which flows are for the trailing twelve months.
      - {name: value, description: "The ratio, not rounded. Null if it cannot be known: see status."}
      - {name: operator, description: "How the value must stand to the threshold: <, <=, > or >=."}
      - {name: threshold, description: "The covenant's limit."}
      - name: is_met
        description: >-
          Whether the covenant holds. Null if the value is. A cap on a ratio with a negative denominator is not met.
      - name: headroom
        description: >-
          threshold less value for a cap, value less threshold for a floor. It misleads where status is
          negative_denominator: go by is_met.
      - name: status
        description: >-
          missing_input, zero_denominator or not_meaningful beside a null; negative_denominator, latest_period_only or
          ok beside a value.
      - {name: ratio, description: "The SEC ratio that the covenant names. Null for a bond's own formula."}

  - name: sec_collateral
    description: >-
      The two ratios that the SEC asks of secured bonds, for each bond and date.
    columns:
      - {name: symbol, description: "The company's symbol."}
      - {name: bond, description: "The bond's name, as given."}
      - {name: date, description: "The day of the valuation."}
      - {name: collateral_to_debt, description: "collateral_value over secured_debt, in times."}
      - name: collateral_value_pct
        description: >-
          collateral_value as a percentage of filing_value: 100 means unchanged.
      - {name: collateral_to_debt_status, description: "ok, or why collateral_to_debt is null."}
      - {name: collateral_value_pct_status, description: "ok, or why collateral_value_pct is null."}
      - {name: collateral_value, description: "The collateral's value on that day, in baht."}
      - {name: secured_debt, description: "All debt that the collateral secures, in baht."}
      - {name: filing_value, description: "The collateral's value in the bond's filing, in baht."}
