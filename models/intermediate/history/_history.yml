models:
  - name: int_filing_days
    description: "Each day on which a company filed, with the day of its next filing."
  - name: int_statement_ratios
    description: "The ratios that need no market cap, with how many months back each looks."

  - name: int_editions
    description: "Each period's statements as they stood from one filing of them until the next."
  - name: int_earlier_lines
    description: "The lines of each edition but the last. `symbol` is the edition's id, as in every int_earlier_ model."
  - name: int_earlier_companies
    description: "The statement type of each edition's company."
  - name: int_earlier_source_choices
    description: "int_source_choices, for earlier editions."
  - name: int_earlier_line_versions
    description: "int_line_versions, for earlier editions."
  - name: int_earlier_account_versions
    description: "int_account_versions, for earlier editions."
  - name: int_earlier_balances
    description: "int_balances, for earlier editions."
  - name: int_earlier_flows
    description: "int_flows, for earlier editions."

  - name: int_past_editions
    description: "Each filing day with the edition of every statement that was known on it."
  - name: int_past_companies
    description: "Each filing day as a company. `symbol` is the day's id, as in the int_past_ models that are rerun."
  - name: int_past_fiscal_years
    description: "int_fiscal_years, as it stood on each filing day."
  - name: int_past_statements
    description: "The editions that each filing day's latest period can reach."
  - name: int_past_balances
    description: "int_balances as it stood on each filing day, within that reach."
  - name: int_past_flows
    description: "int_flows as it stood on each filing day, within that reach."
  - name: int_past_periods
    description: "int_periods, for each filing day."
  - name: int_past_latest_periods
    description: "Each filing day's latest period, on every basis that has it."
  - name: int_past_flow_windows
    description: "int_flow_windows, for each filing day."
  - name: int_past_measures
    description: "int_measures, for each filing day."
  - name: int_past_ratios
    description: "Every rulebook's ratios of each filing day's latest period, under the company's own symbol."
  - name: int_past_own_values
    description: "The user's own ratios of each filing day's latest period."
  - name: int_past_valuation_terms
    description: "int_valuation_terms for each filing day, under the company's own symbol."
  - name: int_past_valuations
    description: "Each day's market cap beside the terms that had been filed before that day."
