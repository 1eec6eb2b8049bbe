models:
  - name: revenue_and_profit
    description: >-
      Revenue and profit for the quarter and the year to date, against the same period a year earlier. A row for each
      company, basis, period and account with a known amount.
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, account]}}]
    columns:
      - &symbol {name: symbol, data_type: string, description: "The company's symbol."}
      - &basis {name: basis, data_type: string, description: "The statements used: consolidated, separate or equity_method."}
      - &period_end {name: period_end, data_type: date, description: "The last day of the period's last month."}
      - name: account
        data_type: string
        description: >-
          total_revenue, revenue_from_operations, interest_income, net_profit_parent, net_profit or
          net_investment_income.
      - name: qtr_amount
        data_type: &double "{{ 'double precision' if target.type == 'postgres' else 'double' }}"
        description: "The quarter's amount, in baht. Null if the statements give no single quarter."
      - {name: qtr_year_ago_amount, data_type: *double, description: "The same for the quarter a year earlier."}
      - {name: ytd_amount, data_type: *double, description: "The amount for the fiscal year to date, in baht."}
      - name: ytd_year_ago_amount
        data_type: *double
        description: "The same a year earlier. Null if it covers another number of months, as after a change of year end."
      - name: qtr_change_pct
        data_type: *double
        description: "The quarter's growth, in percent. Null if the earlier amount is unknown, zero or negative."
      - {name: ytd_change_pct, data_type: *double, description: "The same for the year to date."}

  - name: ratio_changes
    description: >-
      Each known value of ratio_values against the earlier known one that is nearest to a year before it; of two as
      near, the later. Values with a negative denominator are left out, and a ratio's first value has no row.
    data_tests: [unique_key: {arguments: {columns: [symbol, basis, period_end, rulebook, ratio]}}]
    columns:
      - *symbol
      - *basis
      - *period_end
      - {name: rulebook, data_type: string, description: "Whose definition this is: efin, set or sec."}
      - {name: family, data_type: string, description: "The statement type (efin, set) or the business group (sec)."}
      - {name: ratio, data_type: string, description: "The ratio's name: its column in the family's table."}
      - {name: value, data_type: *double, description: "The ratio, not rounded."}
      - {name: earlier_date, data_type: date, description: "The earlier value's period_end. It need not be a year before."}
      - &earlier_value {name: earlier_value, data_type: *double, description: "The value at earlier_date."}
      - &change {name: change, data_type: *double, description: "value - earlier_value. For a percentage, in points."}

  - name: current_valuation_changes
    description: >-
      The P/E, P/BV and market cap of current_valuation, each against the earlier known one that is nearest to a year
      before: a value of efin's tables, or a quarter's last market cap. There is no row unless both are known.
    data_tests: [unique_key: {arguments: {columns: [symbol, item]}}]
    columns:
      - *symbol
      - {name: item, data_type: string, description: "pe, pbv or market_cap."}
      - {name: market_cap_date, data_type: date, description: "The date of the newest market cap."}
      - {name: value, data_type: *double, description: "Today's ratio, or the market cap in baht."}
      - {name: earlier_date, data_type: date, description: "The earlier ratio's period_end, or the earlier market cap's date."}
      - *earlier_value
      - *change
      - {name: change_pct, data_type: *double, description: "The change in percent. Null if earlier_value is not positive."}
