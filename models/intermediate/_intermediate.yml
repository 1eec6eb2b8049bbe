models:
  - name: int_lines
    description: "Every line that has a say, from any source. A null amount puts its account in doubt."
  - name: int_doubts
    description: "Skipped lines as lines with no amount, so that their accounts stay unknown."
  - name: int_candidate_lines
    description: "Each filed line, once for each account that it may count for."
  - name: int_accounts_with_rival_lines
    description: "The accounts of each workbook whose lines do not all count."
  - name: int_filed_counted_lines
    description: "The lines of each filed workbook that make each account."
  - name: int_line_versions
    description: "What each day's lines say of each account or part, in periods with restatements, repeats or parts."
  - name: int_account_versions
    description: "Each account of those periods, as it stood after each filing."
  - name: int_line_outcomes
    description: "Whether each line of those periods counts in the end."
  - name: int_given_accounts
    description: "One row for each account that a statement gives, once restatements and parts are settled."
  - name: int_balances
    description: "A row for each company, basis and date, and a column for each balance: given, filled in or derived."
  - name: int_flows
    description: "A row for each company, basis and period, and a column for each flow: given, filled in or derived."
  - name: int_quarter_market_caps
    description: "The last market cap in the three calendar months that end at each month."
  - name: int_known_years
    description: "The fiscal years whose dates the user or a heading gives, for companies whose years are not all alike."
  - name: int_fiscal_years
    description: "Each company's fiscal years, regular or not, as month indexes."
  - name: int_periods
    description: "Every quarter from a company's first statement to one past its last, placed in its fiscal year."
  - name: int_flow_windows
    description: "Every flow for the quarter, the year to date and the trailing twelve months."
  - name: int_measures
    description: "What every rulebook starts from: each balance, and each flow in each window."
  - name: int_efin_terms
    description: "The sums and windows of efin's formulas."
  - name: int_efin_ratios
    description: "efin's ratios, each with a status code."
  - name: int_set_terms
    description: "The sums of SET's formulas."
  - name: int_set_ratios
    description: "SET's amounts and ratios, each with a status code."
  - name: int_sec_terms
    description: "The sums and windows of the SEC's formulas, with the fallback on the latest period."
  - name: int_sec_ratios
    description: "All the SEC's ratios for every company, each with a status code."
  - name: int_ratio_values
    description: "Every cell of the fourteen ratio tables as a row, with its status code."
  - name: int_statuses
    description: "The status that each code stands for."
  - name: int_formulas
    description: "Every formula as its model registered it."
  - name: int_ratio_inputs
    description: "Every term and column that each side of a ratio needs, at any depth."
  - name: int_peer_values
    description: "Each company's values, once for each group of peers that it is in."
  - name: check_dates
    description: "Period ends that are no month's end."
  - name: check_filed_lines
    description: "Lines of a filed workbook that leave an account unknown."
  - name: check_labels
    description: "Labels with no account, or with two."
  - name: check_line_errors
    description: "Statement lines that cannot be used."
  - name: check_other_input
    description: "Rows of the other input files that cannot be used."
  - name: check_periods
    description: "Gaps, and jumps that suggest a wrong unit."
  - name: check_readers
    description: "What the file readers noticed."
  - name: check_totals
    description: "Quarters that do not add up to the year to date."
  - name: check_unplaced_flows
    description: "Flows that fit no window, with the fiscal year that would place them."
  - name: int_statement_findings
    description: "The warnings that name a statement, and no row of a file."
  - name: int_input_errors
    description: "Everything that stops a build."
