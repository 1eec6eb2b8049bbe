models:
  - name: int_balances
    description: "A row for each company, basis and date, and a column for each balance: given, filled in or derived."
  - name: int_candidate_years
    description: "The fiscal years that the user or a statement gives, for companies whose years are not all alike."
  - name: int_fiscal_years
    description: "Each company's fiscal years, regular or not, as month indexes."
  - name: int_flow_windows
    description: "Every flow for the quarter, the year to date and the trailing twelve months."
  - name: int_flows
    description: "A row for each company, basis and period, and a column for each flow: given, filled in or derived."
  - name: int_known_years
    description: "The candidate years that count, where some overlap."
  - name: int_periods
    description: "Every quarter from a company's first statement to one past its last, placed in its fiscal year."
  - name: int_quarter_market_caps
    description: "The last market cap in the three calendar months that end at each month."
